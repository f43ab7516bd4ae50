function [code, texts, number] = callText(id, symbol, textCount, varargin)
    % Calls a function that returns a result, and whose last parameters are text buffers and then, if number is asked
    % for, a pointer to an int. An unknown client gives zeros and empty texts.
    code = 0;
    texts = cell(1, textCount);
    texts(:) = {''};
    number = int32(0);
    handle = instances('find', id);
    if isempty(handle)
        return
    end

    hasNumber = double(nargout > 2);
    % The result, the client and the input texts come back first.
    skipped = 2 + sum(cellfun('isclass', varargin, 'uint8'));
    outputs = cell(1, skipped + textCount + hasNumber);
    capacity = 128;
    mayBeCut = true;
    while mayBeCut
        buffer = {capacity, zeros(1, capacity, 'uint8')};
        tail = [buffer(2 - mod(1:2 * textCount, 2)), {int32(0)}];
        [outputs{:}] = calllib(libraryName(), symbol, handle{:}, varargin{:}, tail{1:2 * textCount + hasNumber});
        mayBeCut = false;
        for i = 1:textCount
            bytes = outputs{skipped + i};
            count = find(bytes == 0, 1) - 1;
            mayBeCut = mayBeCut || count == capacity - 1;
            texts{i} = textOut(bytes(1:count));
        end
        capacity = 8 * capacity;
    end
    code = outputs{1};
    if hasNumber
        number = outputs{end};
    end
end
