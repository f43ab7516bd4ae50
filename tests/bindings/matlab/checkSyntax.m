function checkSyntax(~)
    % Octave's parser objects to the operators that MATLAB lacks.
    folder = fileparts(which('AdaptBool'));
    files = glob(fullfile(folder, {'*.m', fullfile('private', '*.m')}));
    assert(numel(files) > 20);
    warning('error', 'Octave:language-extension', 'local');
    for i = 1:numel(files)
        __parse_file__(files{i});
    end
end
