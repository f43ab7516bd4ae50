function gateway = buildGateway(header, name)
    % Gives the MEX function that calls what a header declares, and compiles it when the user's cache lacks it.
    declarations = fileread(header);
    source = fileread(fullfile(fileparts(mfilename('fullpath')), 'gateway.cpp'));
    key = hash('sha256', [name declarations source OCTAVE_VERSION() computer()]);
    mexName = ['gateway_' key(1:20)];
    fileName = [mexName '.' mexext()];
    file = fullfile(cacheFolder(), fileName);
    if ~isfile(file)
        [work, keep] = workFolder();
        file = fullfile(keep, fileName);
        compile(source, declarations, work, file);
    end
    autoload(mexName, file);
    gateway = str2func(mexName);
end

function folder = cacheFolder()
    root = getenv('XDG_CACHE_HOME');
    if ~is_absolute_filename(root)
        root = fullfile(get_home_directory(), '.cache');
    end
    folder = fullfile(root, 'vicon-datastream-sdk');
end

function [work, keep] = workFolder()
    % A new folder to compile in, and the folder that keeps the outcome: the cache, or failing that a temporary one.
    keep = cacheFolder();
    [~, unique] = fileparts(tempname());
    work = fullfile(keep, unique);
    if makeFolder(work)
        return
    end
    keep = tempname();
    work = fullfile(keep, unique);
    if ~makeFolder(work)
        error('ViconDataStreamSDK:noCache', 'Cannot write to %s or %s. Set XDG_CACHE_HOME.', cacheFolder(), tempdir());
    end
end

function made = makeFolder(folder)
    % For this user alone, since code is loaded from it.
    mask = umask(77);
    [made, ~] = mkdir(folder);
    umask(mask);
end

function compile(source, declarations, work, file)
    cleanup = onCleanup(@() removeFolder(work));
    compiler = fullfile(__octave_config_info__('bindir'), ['mkoctfile' __octave_config_info__('EXEEXT')]);
    if ~isfile(compiler)
        error('ViconDataStreamSDK:noCompiler', ['The first load compiles a MEX file, and %s is missing. Install ' ...
            'the package octave-dev (Debian, Ubuntu) or octave-devel (Fedora).'], compiler);
    end
    symbols = regexp(regexprep(declarations, '/\*.*?\*/', ''), '\w+(?=\s*\()', 'match');
    writeText(fullfile(work, 'gateway.cpp'), source);
    writeText(fullfile(work, 'library.h'), [declarations sprintf('\n#define FUNCTIONS') sprintf(' F(%s)', symbols{:})]);
    % It works in that folder, because mkoctfile cannot take paths with spaces.
    [status, output] = system(sprintf('%s && %s --mex gateway.cpp 2>&1', enter(work), quote(compiler)));
    if status ~= 0
        error('ViconDataStreamSDK:compileFailed', 'mkoctfile could not compile the MEX gateway:\n%s', output);
    end
    % Renamed when complete, so that sessions that start together never load half a file.
    [status, reason] = rename(fullfile(work, ['gateway.' mexext()]), file);
    if status ~= 0 && ~isfile(file)
        error('ViconDataStreamSDK:noCache', 'Cannot write %s: %s', file, reason);
    end
end

function writeText(file, text)
    id = fopen(file, 'w');
    fprintf(id, '%s\n', text);
    fclose(id);
end

function removeFolder(folder)
    confirm_recursive_rmdir(false, 'local');
    [~, ~] = rmdir(folder, 's');
end

function command = enter(folder)
    if ispc()
        command = ['cd /d ' quote(folder)];
    else
        command = ['cd ' quote(folder)];
    end
end

function text = quote(text)
    if ispc()
        text = ['"' text '"'];
    else
        text = ['''' strrep(text, '''', '''\''''') ''''];
    end
end
