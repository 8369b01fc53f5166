using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Functional.Snapshots.Twins;

internal static class SequencePoints
{
    /// <summary>The places at which a debugger can stop in the methods whose names have the prefix, each as <c>file:line</c>.</summary>
    public static List<string> Of(byte[] image, string prefix)
    {
        using var assembly = new PEReader(new MemoryStream(image));
        using var symbols = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(assembly.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
        var (metadata, debug) = (assembly.GetMetadataReader(), symbols.GetMetadataReader());
        return
        [
            .. from method in metadata.MethodDefinitions
               where metadata.GetString(metadata.GetMethodDefinition(method).Name).StartsWith(prefix, StringComparison.Ordinal)
               from point in debug.GetMethodDebugInformation(method).GetSequencePoints()
               where !point.IsHidden
               select $"{debug.GetString(debug.GetDocument(point.Document).Name)}:{point.StartLine}",
        ];
    }
}
