function answer = instances(action, subject)
    % The live clients.
    %
    %   handle = instances('find', id)    a cell with the client's pointer, or empty when there is no such client
    %   id = instances('create', kind)    kind is the class name
    %   instances('destroy', id)
    %   ids = instances('list')
    persistent ids handles kinds lastId
    if isempty(lastId)
        % Without the lock, `clear all` would leave connections that nothing can close.
        mlock();
        [ids, handles, kinds, lastId] = deal(zeros(1, 0), cell(1, 0), cell(1, 0), 0);
    end
    switch action
        case 'find'
            answer = handles(ids == subject);
        case 'create'
            handle = calllib(libraryName(), [subject '_Create']);
            if isNull(handle)
                error('ViconDataStreamSDK:noClient', 'Cannot make a %s: out of memory, or too many exist.', subject);
            end
            % An id is never used again, so a stale variable cannot reach a newer client.
            lastId = lastId + 1;
            ids(end + 1) = lastId;
            handles{end + 1} = handle;
            kinds{end + 1} = subject;
            answer = lastId;
        case 'destroy'
            place = find(ids == subject);
            if ~isempty(place)
                loadSdk();  % A script may have called unloadlibrary itself.
                calllib(libraryName(), [kinds{place} '_Destroy'], handles{place});
                ids(place) = [];
                handles(place) = [];
                kinds(place) = [];
            end
        case 'list'
            answer = ids;
    end
end
