function text = AdaptBool(value)
    % 'True' or 'False', for printing.
    if value
        text = 'True';
    else
        text = 'False';
    end
end
