function gateway = libraries(name, gateway)
    % Gives, or with two arguments sets, the gateway of a loaded library. It is empty when the name is not loaded.
    persistent gateways
    if isempty(gateways)
        % As in MATLAB, `clear all` leaves libraries loaded.
        mlock();
        gateways = struct();
    end
    if nargin == 2
        gateways.(name) = gateway;
    elseif isfield(gateways, name)
        gateway = gateways.(name);
    else
        gateway = [];
    end
end
