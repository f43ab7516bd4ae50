function bytes = textIn(text, name)
    % The terminated bytes of a text argument.
    if ~ischar(text) && isa(text, 'string') && isscalar(text)
        text = char(text);
    end
    if ~(ischar(text) && (isrow(text) || isempty(text)))
        error('ViconDataStreamSDK:arguments', '%s must be one line of text, not a %s of size %s.', ...
            name, class(text), mat2str(size(text)));
    end
    units = double(text(:)');
    if any(units > 127) && ~isOctave()
        units = bytesFromUtf16(units);
    end
    bytes = uint8([units 0]);
end
