using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Twins;

/// <summary>Spells a method that has the shape the compiler asks of an interceptor, and only calls the twin.</summary>
internal static class Forwarder
{
    public static string Declaration(Twin twin, string name) => twin.Method.InterceptsInside ? Inside(twin, name) : Outside(twin, name);

    private static string Inside(Twin twin, string name)
    {
        var method = twin.Method.Symbol;
        List<ParameterModel> parameters = [.. method.Parameters.Select(parameter => ParameterModel.From(parameter))];
        var typeParameters = TypeParameters.List(method.TypeParameters);
        var attributes = HasUnscopedThis(method) ? "[global::System.Diagnostics.CodeAnalysis.UnscopedRef] " : "";
        var isSealed = method is { IsStatic: false, ContainingType.TypeKind: TypeKind.Interface };

        // The calls may be anywhere that sees the method, so the interceptor is as visible as the method is.
        var access = SyntaxFacts.GetText(method.DeclaredAccessibility);
        return $"{attributes}{access} {(isSealed && access != "private" ? "sealed " : "")}{TwinWriter.Modifiers(twin.Method)}{SignatureTypes.Returned(method)} {name}{typeParameters}"
            + Forward(method, parameters, TypeParameters.Constraints(method.TypeParameters), twin.Name + typeParameters, parameters);
    }

    private static string Outside(Twin twin, string name)
    {
        var method = twin.Method.Symbol;
        var type = method.ContainingType;
        List<ITypeParameterSymbol> typeParameters = [.. SignatureTypes.AllTypeParameters(method)];
        var renamed = UniqueNames(typeParameters);

        // Defaults, and the attributes that refer to the receiver, have done their work when the call was bound.
        List<ParameterModel> parameters = [.. method.Parameters.Select(parameter => Plain(parameter, renamed))];
        List<ParameterModel> arguments = [.. parameters];
        string target;
        if (type is { IsExtension: true, ExtensionParameter: { } extended })
        {
            if (!method.IsStatic)
            {
                var receiver = Plain(extended, renamed);
                parameters.Insert(0, receiver with { Modifiers = "this " + receiver.Modifiers });
                arguments.Insert(0, receiver);
            }

            target = $"{Names.Of(type.ContainingType)}.{twin.Name}{TypeParameters.Arguments(typeParameters, renamed)}";
        }
        else
        {
            var receiver = Names.Of(type, renamed);
            if (!method.IsStatic)
            {
                var receiverName = Names.Fresh("receiver", new HashSet<string>(method.Parameters.Select(parameter => parameter.Name).Concat(renamed.Values)));
                parameters.Insert(0, new ParameterModel("", "this " + ReceiverModifiers(method), receiver, receiverName, "", RefKind.None));
                receiver = receiverName;
            }

            target = $"{receiver}.{twin.Name}{TypeParameters.Arguments(method.TypeParameters, renamed)}";
        }

        return $"public static {(SignatureTypes.IsUnsafe(twin.Method.Syntax) ? "unsafe " : "")}{SignatureTypes.Returned(method, renamed)} {name}{TypeParameters.Arguments(typeParameters, renamed)}"
            + Forward(method, parameters, TypeParameters.Constraints(typeParameters, renamed), target, arguments);
    }

    private static string Forward(IMethodSymbol method, List<ParameterModel> parameters, string constraints, string target, List<ParameterModel> arguments) =>
        $"({string.Join(", ", parameters.Select(parameter => parameter.Declaration))}){constraints} =>\n"
        + $"    {(method.RefKind == RefKind.None ? "" : "ref ")}{target}({string.Join(", ", arguments.Select(argument => argument.Argument))});";

    private static ParameterModel Plain(IParameterSymbol parameter, Dictionary<ITypeParameterSymbol, string> renamed) =>
        ParameterModel.From(parameter, renamed) with
        {
            Attributes = CopiedAttributes.Has(parameter, "System.Diagnostics.CodeAnalysis", "UnscopedRefAttribute") ? "[global::System.Diagnostics.CodeAnalysis.UnscopedRef] " : "",
            Default = "",
        };

    private static string ReceiverModifiers(IMethodSymbol method) => !method.ContainingType.IsValueType
        ? ""
        : (HasUnscopedThis(method) ? "" : "scoped ") + (method.IsReadOnly ? "in " : "ref ");

    private static bool HasUnscopedThis(IMethodSymbol method) => CopiedAttributes.Has(method, "System.Diagnostics.CodeAnalysis", "UnscopedRefAttribute");

    // An inner type parameter may hide an outer one, but here they stand in one list.
    private static Dictionary<ITypeParameterSymbol, string> UniqueNames(List<ITypeParameterSymbol> typeParameters)
    {
        var taken = new HashSet<string>();
        var names = new Dictionary<ITypeParameterSymbol, string>(SymbolEqualityComparer.Default);
        foreach (var parameter in typeParameters)
        {
            names[parameter] = Names.Fresh(parameter.Name, taken);
        }

        return names;
    }
}
