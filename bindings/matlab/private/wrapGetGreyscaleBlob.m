function Output = wrapGetGreyscaleBlob(obj, CameraName, BlobIndex)
    counts = rawGetGreyscaleBlob(obj, CameraName, BlobIndex, [0 0]);
    sizes = [3 * double(counts.LineCount), double(counts.PixelCount)];
    [raw, arrays] = rawGetGreyscaleBlob(obj, CameraName, BlobIndex, sizes);
    blobLines = reshape(arrays{1}, 3, [])';
    Output.Result = raw.Result;
    Output.BlobLinePositionsX = blobLines(:, 1);
    Output.BlobLinePositionsY = blobLines(:, 2);
    Output.BlobLinePixelValues = cell(size(blobLines, 1), 1);
    last = cumsum(double(blobLines(:, 3)));
    first = [0; last] + 1;
    for i = 1:numel(last)
        Output.BlobLinePixelValues{i} = reshape(arrays{2}(first(i):last(i)), [], 1);
    end
end
