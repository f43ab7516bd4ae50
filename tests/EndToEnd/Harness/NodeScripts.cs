namespace DataStream.Tests;

internal static class NodeScripts
{
    /// <summary>Copies a folder of scripts under .out, installs its packages there, and gives that place.</summary>
    public static string Install(string source, string name)
    {
        string folder = Directory.CreateDirectory(Repository.PathOf($".out/{name}")).FullName;
        foreach (string file in Directory.GetFiles(Repository.PathOf(source)))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)), overwrite: true);
        new Command("npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund") { Folder = folder }
            .Run().Succeeded();
        return folder;
    }
}
