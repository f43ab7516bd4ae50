function ids = idsIn(values, name)
    % A list of camera ids, which may be empty.
    if ~(isnumeric(values) && isreal(values) && isequal(double(uint32(values)), double(values)))
        error('ViconDataStreamSDK:arguments', '%s must be an array of whole numbers from 0.', name);
    end
    ids = uint32(values(:));
    if isempty(ids)
        ids = [];
    end
end
