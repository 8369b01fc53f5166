using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Twins;

/// <summary>
/// Writes the interceptors, in one file for each calling file: a location holds the checksum of its whole file, so they
/// all change together, and the twins do not change with them.
/// </summary>
internal static class InterceptorWriter
{
    private const string TailCallSuffix = "_Tail";

    private const string AttributeDeclaration = """
        namespace System.Runtime.CompilerServices
        {
            [global::System.AttributeUsage(global::System.AttributeTargets.Method, AllowMultiple = true)]
            file sealed class InterceptsLocationAttribute(int version, string data) : global::System.Attribute;
        }
        """;

    public static IEnumerable<GeneratedFile> Write(IEnumerable<Twin> twins, Compilation compilation, CancellationToken cancellation)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var inFile in twins.SelectMany(twin => StandIn.CallsToIntercept(twin).Select(call => (Twin: twin, Call: call))).GroupBy(site => site.Call.SyntaxTree))
        {
            // The folder stays out of the name, so that a build gives the same files wherever it runs.
            var fileName = inFile.Key.FilePath.Split('/', '\\')[^1];
            var id = Names.Fresh(Names.Hash(fileName), taken);
            var model = compilation.GetSemanticModel(inFile.Key);
            var sites = inFile.OrderBy(site => site.Call.SpanStart).ToLookup(
                site => new Target(site.Twin, site.Twin.TailCalls.Contains(site.Call)), site => model.GetInterceptableLocation(site.Call, cancellation));
            yield return new GeneratedFile(Names.Hint(fileName, id, "Interceptors"), Write(sites, id));
        }
    }

    public static bool IsOurs(IMethodSymbol interceptor) =>
        interceptor.Name.Contains("_Twin") && interceptor.Locations[0].SourceTree?.FilePath.EndsWith(".Interceptors.g.cs", StringComparison.Ordinal) == true;

    public static bool IsForTailCall(IMethodSymbol interceptor, IMethodSymbol method) =>
        Twin.PossibleNames(method).Any(name => interceptor.Name.StartsWith(name + TailCallSuffix, StringComparison.Ordinal));

    private static string Write(ILookup<Target, InterceptableLocation?> sites, string fileId)
    {
        var code = new CodeWriter();
        code.Line(TwinWriter.FileHeader);
        code.Line(AttributeDeclaration);
        var classes = new HashSet<string>();
        foreach (var outside in sites.Where(calls => !calls.Key.Twin.Method.InterceptsInside).GroupBy(calls => UnboundTypes.Imports(calls.Key.Twin.Method)))
        {
            code.Line();
            using (code.Block($"namespace {InterceptorNamespaces.Generated}"))
            using (code.Block($"{outside.Key}file static class {Names.Fresh("Interceptors", classes)}"))
            {
                code.Line(string.Join("\n\n", outside.Select(calls => Interceptor(calls, calls.Key.Name))));
            }
        }

        foreach (var calls in sites.Where(calls => calls.Key.Twin.Method.InterceptsInside))
        {
            code.Line();
            var (method, headers) = (calls.Key.Twin.Method, Containers.Headers(calls.Key.Twin.Method.Symbol));
            using (code.Blocks([headers[0], UnboundTypes.Imports(method) + headers[1], .. headers.Skip(2)]))
            {
                code.Line(Interceptor(calls, $"{calls.Key.Name}_From{fileId}"));
            }
        }

        return code + "\n";
    }

    private static string Interceptor(IGrouping<Target, InterceptableLocation?> calls, string name) => string.Join("\n",
    [
        .. calls.OfType<InterceptableLocation>().Select(location => FormattableString.Invariant(
            $"[global::System.Runtime.CompilerServices.InterceptsLocation({location.Version}, \"{location.Data}\")]")),
        "[global::System.Diagnostics.StackTraceHidden, global::System.Diagnostics.DebuggerStepThrough]",
        .. CopiedAttributes.ObsoleteContext(calls.Key.Twin.Method.Symbol),
        Forwarder.Declaration(calls.Key.Twin, name),
    ]);

    private sealed record Target(Twin Twin, bool IsTailCall)
    {
        public string Name => Twin.Name + (IsTailCall ? TailCallSuffix : "");
    }
}
