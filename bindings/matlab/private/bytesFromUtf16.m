function bytes = bytesFromUtf16(units)
    % Encodes as UTF-8, and gives back the bytes that utf16FromBytes kept as lone surrogates.
    pieces = cell(1, numel(units));
    isHigh = units >= 55296 & units < 56320;
    isLow = units >= 56320 & units < 57344;
    startsPair = isHigh & [isLow(2:end) false];
    for i = find(~[false startsPair(1:end - 1)])
        point = units(i);
        if startsPair(i)
            point = 65536 + (point - 55296) * 1024 + units(i + 1) - 56320;
        end
        if point < 128
            pieces{i} = point;
        elseif point >= 56320 + 128 && point < 56320 + 256
            pieces{i} = point - 56320;
        else
            tailCount = sum(point >= [128 2048 65536]);
            digits = mod(floor(point ./ 64 .^ (tailCount:-1:0)), 64);
            pieces{i} = digits + [256 - 2 ^ (7 - tailCount), 128 * ones(1, tailCount)];
        end
    end
    bytes = [pieces{:}];
end
