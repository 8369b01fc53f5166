namespace Functional.CodeFixes.Lifting;

/// <summary>How a local function becomes a method.</summary>
/// <param name="Function">The local function.</param>
/// <param name="Member">The member around it, or its top-level statement.</param>
/// <param name="Name">The method's name, which nothing in its type has yet.</param>
/// <param name="Modifiers">Those that the method needs beside the function's own.</param>
/// <param name="Captures">The variables that become its first parameters.</param>
/// <param name="TypeParameters">Those of the methods around it that become its first type parameters.</param>
/// <param name="Uses">Each mention of the function, with the name and type arguments that replace it.</param>
internal sealed record Lift(
    LocalFunctionStatementSyntax Function,
    MemberDeclarationSyntax Member,
    string Name,
    IReadOnlyList<SyntaxKind> Modifiers,
    IReadOnlyList<Capture> Captures,
    IReadOnlyList<TypeParameterSyntax> TypeParameters,
    IReadOnlyDictionary<SimpleNameSyntax, string> Uses);

/// <summary>A captured variable. It is passed by reference if it may change while the function runs.</summary>
internal sealed record Capture(string Name, string Type, bool IsReference);
