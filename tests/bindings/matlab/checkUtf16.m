function checkUtf16(~)
    % Only MATLAB's characters go through this conversion, so it is called directly, in a copy of its private folder.
    folder = tempname();
    mkdir(folder);
    copyfile(fullfile(fileparts(which('AdaptBool')), 'private', {'utf16FromBytes.m', 'bytesFromUtf16.m'}), folder);
    addpath(folder);
    cleanup = onCleanup(@() remove(folder));

    points = uint32([1 127 128 246 2047 2048 34987 55295 57344 65535 65536 65664 128512 1114111]);
    text = native2unicode(typecast(points, 'uint8'), 'UTF-32LE');
    units = double(typecast(unicode2native(text, 'UTF-16LE'), 'uint16'));
    assert(utf16FromBytes(double(text)), units);
    assert(bytesFromUtf16(units), double(text));

    % Latin-1, overlong, a surrogate, past U+10FFFF, cut short, and bytes that UTF-8 never has.
    for bad = {233, [192 175], [224 128 175], [237 179 169], [244 144 128 128], [240 159 152], [248 136 128 128], 255}
        assert(utf16FromBytes([97 bad{1}]), [97 56320 + bad{1}]);
    end
    rand('seed', 1);
    alphabet = [65 127 128 143 144 159 160 178 191 192 194 223 224 237 239 240 244 245 255];
    for i = 1:500
        bytes = alphabet(randi(numel(alphabet), 1, randi(8)));
        assert(bytesFromUtf16(utf16FromBytes(bytes)), bytes);
    end
end

function remove(folder)
    rmpath(folder);
    delete(fullfile(folder, '*.m'));
    rmdir(folder);
end
