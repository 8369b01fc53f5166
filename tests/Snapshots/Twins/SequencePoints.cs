using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Functional.Snapshots.Twins;

internal static class SequencePoints
{
    /// <summary>The places at which a debugger can stop in the methods whose names have the prefix, each as <c>file:line</c>.</summary>
    public static List<string> Of(byte[] image, string prefix) => Of(image, (name, _) => name.StartsWith(prefix, StringComparison.Ordinal));

    public static List<string> Of(byte[] image, int methodToken) => Of(image, (_, token) => token == methodToken);

    private static List<string> Of(byte[] image, Func<string, int, bool> isWanted)
    {
        using var assembly = new PEReader(new MemoryStream(image));
        using var symbols = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(assembly.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
        var (metadata, debug) = (assembly.GetMetadataReader(), symbols.GetMetadataReader());
        return
        [
            .. from method in metadata.MethodDefinitions
               where isWanted(metadata.GetString(metadata.GetMethodDefinition(method).Name), MetadataTokens.GetToken(method))
               from point in debug.GetMethodDebugInformation(method).GetSequencePoints()
               where !point.IsHidden
               select $"{debug.GetString(debug.GetDocument(point.Document).Name)}:{point.StartLine}",
        ];
    }
}
