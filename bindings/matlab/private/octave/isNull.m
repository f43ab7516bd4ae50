function yes = isNull(pointer)
    % Stands in for the method of MATLAB's lib.pointer, for a void* that calllib gave.
    yes = pointer.Address == 0;
end
