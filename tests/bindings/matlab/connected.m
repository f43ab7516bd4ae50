function c = connected(host, varargin)
    % A client that has fetched a frame with the named kinds of data.
    c = Client();
    assert(c.Connect(host).Result.Value, uint32(Result.Success));
    for kind = varargin
        feval(['Enable' kind{1} 'Data'], c);
    end
    assert(c.GetFrame().Result.Value, uint32(Result.Success));
end
