function printFields(call, output)
    % Prints the class of each field of a call's output, and the shape of each array.
    if ~isstruct(output)
        printf('%s : %s\n', call, class(output));
        return
    end
    for name = fieldnames(output)'
        value = output.(name{1});
        shape = merge(ischar(value) || numel(value) < 2, '', sprintf(' %dx%d', rows(value), columns(value)));
        printf('%s.%s : %s%s\n', call, name{1}, class(value), shape);
        if isstruct(value)
            cellfun(@(inner) printf('%s.%s.%s\n', call, name{1}, inner), fieldnames(value));
        end
    end
end
