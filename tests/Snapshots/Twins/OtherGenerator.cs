using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Functional.Snapshots.Twins;

/// <summary>A generator of someone else's. It adds the source, and intercepts every call of a method named <c>Intercepted</c>.</summary>
internal sealed class OtherGenerator(string source) : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var calls = context.SyntaxProvider.CreateSyntaxProvider(
            static (node, _) => node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Intercepted" } },
            static (call, cancellation) => call.SemanticModel.GetInterceptableLocation((InvocationExpressionSyntax)call.Node, cancellation)!.GetInterceptsLocationAttributeSyntax());
        context.RegisterSourceOutput(calls.Collect(), (output, attributes) =>
        {
            output.AddSource("Other.g.cs", source);
            output.AddSource("OtherInterceptors.g.cs", $$"""
                #pragma warning disable
                namespace System.Runtime.CompilerServices
                {
                    [AttributeUsage(AttributeTargets.Method, AllowMultiple = true)] file sealed class InterceptsLocationAttribute(int version, string data) : Attribute;
                }
                namespace App { file static class Interceptors { {{string.Concat(attributes)}} public static int Replacement() => 42; } }
                """);
        });
    }
}
