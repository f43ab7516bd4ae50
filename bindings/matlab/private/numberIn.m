function number = numberIn(value, name)
    % An argument that must be one number, of any class.
    if ~((isnumeric(value) || islogical(value)) && isscalar(value) && isreal(value))
        error('ViconDataStreamSDK:arguments', '%s must be one real number, not a %s of size %s.', ...
            name, class(value), mat2str(size(value)));
    end
    number = full(double(value));
end
