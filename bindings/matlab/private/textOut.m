function text = textOut(bytes)
    % Bytes as a char row. Octave's characters are bytes, and MATLAB's are UTF-16.
    if isempty(bytes)
        text = '';
    elseif any(bytes > 127) && ~isOctave()
        text = char(utf16FromBytes(double(bytes(:)')));
    else
        text = char(bytes(:)');
    end
end
