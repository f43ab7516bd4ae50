function units = utf16FromBytes(bytes)
    % Decodes UTF-8. A byte that is not part of a valid sequence becomes the lone surrogate U+DC00 + byte, which
    % bytesFromUtf16 turns back. (native2unicode would lose it.)
    units = zeros(size(bytes));
    count = 0;
    next = 1;
    while next <= numel(bytes)
        [point, used] = decode(bytes(next:min(next + 3, end)));
        if point >= 65536
            point = [55296 + floor((point - 65536) / 1024), 56320 + mod(point, 1024)];
        end
        units(count + (1:numel(point))) = point;
        count = count + numel(point);
        next = next + used;
    end
    units = units(1:count);
end

function [point, used] = decode(bytes)
    point = bytes(1);
    used = 1;
    if point < 128
        return
    end
    point = 56320 + bytes(1);
    tailCount = sum(bytes(1) >= [192 224 240]);
    if tailCount == 0 || tailCount >= numel(bytes)
        return
    end
    tail = bytes(2:tailCount + 1) - 128;
    lead = bytes(1) - (256 - 2 ^ (7 - tailCount));
    value = sum([lead tail] .* 64 .^ (tailCount:-1:0));
    least = [128 2048 65536];
    isSurrogate = value >= 55296 && value < 57344;
    if all(tail >= 0 & tail < 64) && value >= least(tailCount) && value <= 1114111 && ~isSurrogate
        point = value;
        used = tailCount + 1;
    end
end
