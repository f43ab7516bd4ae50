function code = enumIn(value, name, type)
    % A constant of an enumeration, or an output that holds one. Any other number becomes one that the library refuses.
    if isa(value, type)
        value = value.Value;
    end
    number = numberIn(value, name);
    code = int32(number);
    if double(code) ~= number
        code = int32(-1);
    end
end
