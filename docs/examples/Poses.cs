// Prints every subject's position for half a second: Poses [HOST]
using System;
using ViconDataStreamSDK.DotNET;

internal static class Poses
{
    private static int Main(string[] args)
    {
        using (var client = new Client())
        {
            if (client.Connect(args.Length > 0 ? args[0] : "localhost:8801").Result != Result.Success)
            {
                Console.Error.WriteLine(client.GetLastError().Error);
                return 1;
            }
            client.EnableSegmentData();
            client.SetStreamMode(StreamMode.ServerPush);

            for (int frame = 0; frame < 50; frame++)
            {
                if (client.GetFrame().Result != Result.Success)
                    continue;
                for (uint i = 0; i < client.GetSubjectCount().SubjectCount; i++)
                {
                    string subject = client.GetSubjectName(i).SubjectName;
                    string root = client.GetSubjectRootSegmentName(subject).SegmentName;
                    Output_GetSegmentGlobalTranslation pose = client.GetSegmentGlobalTranslation(subject, root);
                    double[] at = pose.Translation;
                    string place = pose.Occluded ? "occluded" : $"at {at[0]:F0} {at[1]:F0} {at[2]:F0} mm";
                    Console.WriteLine($"frame {client.GetFrameNumber().FrameNumber}: {subject} {place}");
                }
            }
            return 0;
        }
    }
}
