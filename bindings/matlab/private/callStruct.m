function raw = callStruct(id, symbol, byteCount, varargin)
    % Calls a function that fills an output struct, and gives the struct's bytes. An unknown client gives zeros.
    raw = zeros(byteCount, 1, 'uint8');
    handle = instances('find', id);
    if ~isempty(handle)
        % calllib hands back every pointer argument, so the client and the input texts come first.
        outputs = cell(1, sum(cellfun('isclass', varargin, 'uint8')) + 2);
        [outputs{:}] = calllib(libraryName(), symbol, handle{:}, varargin{:}, raw);
        raw = outputs{end}(:);
    end
end
