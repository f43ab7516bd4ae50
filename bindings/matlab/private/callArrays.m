function [raw, arrays] = callArrays(id, symbol, byteCount, classes, sizes, varargin)
    % Calls a function that fills arrays and then an output struct. Gives the struct's bytes, and each array as a
    % column. An array of size 0 is passed as a null pointer. An unknown client gives zeros.
    raw = zeros(byteCount, 1, 'uint8');
    arrays = cellfun(@zeros, num2cell(sizes), num2cell(ones(size(sizes))), classes, 'UniformOutput', false);
    handle = instances('find', id);
    if isempty(handle)
        return
    end

    wanted = sizes > 0;
    pairs = [num2cell(sizes); arrays];
    pairs(2, ~wanted) = {[]};
    skipped = 1 + sum(cellfun('isclass', varargin, 'uint8'));
    outputs = cell(1, skipped + numel(sizes) + 1);
    [outputs{:}] = calllib(libraryName(), symbol, handle{:}, varargin{:}, pairs{:}, raw);
    filled = outputs(skipped + 1:end - 1);
    arrays(wanted) = filled(wanted);
    raw = outputs{end};
end
