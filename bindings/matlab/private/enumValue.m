function value = enumValue(value)
    % The number in an output or in a constant.
    if isobject(value)
        value = value.Value;
    end
end
