% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
function result = resultOut(code)
    % The Result for a number of the C interface, which counts differently.
    persistent results
    if isempty(results)
        numbers = [0 1 2 3 4 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29];
        results = arrayfun(@(number) Result(number), numbers, 'UniformOutput', false);
    end
    result = results{double(code) + 1};
end
