function enumDisplay(obj)
    % Octave's own display lists every constant, and not the value.
    if numel(obj) == 1
        fprintf('  %s.%s (Value %d)\n', class(obj), obj.ToString(), obj.Value);
    else
        builtin('disp', obj);
    end
end
