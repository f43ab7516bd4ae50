function index = indexIn(value, name)
    % An index from 1 as the library's index from 0. What is below 1, or NaN, becomes an index past every count.
    number = numberIn(value, name);
    if number >= 1
        index = uint32(floor(number) - 1);
    else
        index = intmax('uint32');
    end
end
