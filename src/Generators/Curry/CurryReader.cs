using Functional.Generators.Declarations;
using Functional.Generators.Text;

namespace Functional.Generators.Curry;

/// <summary>Reads a request that <see cref="CurryCheck"/> has passed.</summary>
internal static class CurryReader
{
    public static CurryModel Read(Request request, DeclarationSite site)
    {
        var method = request.Method;
        var reader = new MethodReader(request, site);
        var parameters = request.Parameters.Select(parameter => reader.Parameter(parameter, keepsDefault: false) with
        {
            Modifiers = method.IsExtensionMethod && !request.Reverse && parameter.Ordinal == 0 ? "this " : "",
        });
        var receiverCopy = !method.IsStatic && request.Host.IsValueType
            ? Names.Fresh("self", new HashSet<string>(method.Parameters.Concat<ISymbol>(method.TypeParameters).Select(symbol => symbol.Name)))
            : null;
        return new(reader.Read(), new(parameters), request.Reverse, method.ReturnsVoid ? null : Names.Of(method.ReturnType, reader.Renamed), receiverCopy);
    }
}
