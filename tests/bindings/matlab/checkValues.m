function checkValues(host)
    c = connected(host, 'Segment', 'Device', 'Centroid');
    assert(c.IsConnected().Connected, true);
    assert(c.IsMarkerDataEnabled().Enabled, false);
    assert(fieldnames(c.GetVersion())', {'Major', 'Minor', 'Point', 'Revision'});
    assert(c.GetSubjectCount().SubjectCount, uint32(2));
    assert(c.GetSegmentParentName('Walker', 'Pelvis').SegmentName, '');
    assert(class(c.GetTimecode().FieldFlag), 'uint32');

    position = c.GetSegmentGlobalTranslation('Walker', 'LeftShank');
    assert(fieldnames(position)', {'Result', 'Translation', 'Occluded'});
    assert(size(position.Translation), [3 1]);
    assert(position.Occluded, uint32(0));

    % The matrix is the transpose of the rotation that the quaternion states.
    q = c.GetSegmentGlobalRotationQuaternion('Walker', 'LeftShank').Rotation;
    skew = [0, -q(3), q(2); q(3), 0, -q(1); -q(2), q(1), 0];
    rotation = eye(3) + 2 * q(4) * skew + 2 * skew ^ 2;
    assert(norm(rotation - rotation') > 0.1);
    assert(c.GetSegmentGlobalRotationMatrix('Walker', 'LeftShank').Rotation, rotation', 1e-9);

    for index = {1, uint32(1), int8(1), single(1)}
        assert(c.GetSubjectName(index{1}).SubjectName, 'Walker');
    end
    for index = {0, uint32(0), -1, NaN, Inf, 3, 2 ^ 32 + 1}
        assert(c.GetSubjectName(index{1}).Result == Result.InvalidIndex);
    end
    assert(c.GetGlobalForceVector(1).ForceVector, c.GetGlobalForceVector(1, 1).ForceVector);
    assert(c.GetLocalForceVector(1).ForceVector, c.GetLocalForceVector(1, 1).ForceVector);
    assert(norm(c.GetLocalForceVector(1).ForceVector) > 100);

    camera = c.GetCameraName(1).CameraName;
    centroid = c.GetCentroidPosition(camera, 1);
    assert(centroid.Result == Result.Success && isequal(size(centroid.Position), [2 1]));
    assert(centroid.Position, centroid.CentroidPosition);
    assert(centroid.Accuracy, c.GetCentroidAccuracy(camera, 1).Accuracy);

    other = c.GetCameraName(2).CameraName;
    assert(c.SetCameraFilter([c.GetCameraId(other).CameraId, 99], [], zeros(1, 0)).Result == Result.Success);
    c.GetFrame();
    assert(c.GetCentroidCount(camera).CentroidCount == 0 && c.GetCentroidCount(other).CentroidCount > 0);
end
