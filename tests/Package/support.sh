# What the install tests share. $checkout is the repository, and $work a temporary folder outside it.

readonly package='<ItemGroup><PackageReference Include="Functional.Collections" Version="1.0.0" /></ItemGroup>'
readonly packed=src/Runtime/bin/Release/Functional.Collections.1.0.0.nupkg

fail() {
    echo "$*" >&2
    exit 1
}

# Commits the working tree, as it is now, to a new repository.
copy_checkout() {
    mkdir "$1"
    git -C "$checkout" ls-files -z --cached --others --exclude-standard \
        | tar -C "$checkout" --null --ignore-failed-read -T - -cf - | tar -C "$1" -xf -
    git -C "$1" init -q
    git -C "$1" add -A
    git -C "$1" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm Copy
}

# Projects under $work/users unpack into a folder of their own, so the global cache never gets or supplies our package.
# It serves them only as the source of the SDK's own packages, which an empty AOT project fetches first.
make_feed() {
    project "$work/tools" '<PropertyGroup><PublishAot>true</PublishAot></PropertyGroup>'
    dotnet restore "$work/tools" --use-current-runtime
    mkdir -p "$work/feed" "$work/users"
    cp "$1" "$work/feed"
    cat > "$work/users/nuget.config" <<EOF
<configuration>
  <packageSources>
    <clear />
    <add key="feed" value="$work/feed" />
    <add key="cache" value="$(dotnet nuget locals global-packages --list --force-english-output | sed 's/^global-packages: //')" />
  </packageSources>
  <fallbackPackageFolders><clear /></fallbackPackageFolders>
  <packageSourceMapping>
    <clear />
    <packageSource key="feed"><package pattern="Functional.Collections" /><package pattern="Wrapper" /></packageSource>
    <packageSource key="cache"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
EOF
}

# Runs dotnet for a project under $work/users. A single-file app keeps its build under XDG_DATA_HOME.
user_dotnet() {
    NUGET_PACKAGES="$work/packages" XDG_DATA_HOME="$work/data" dotnet "$@"
}

# project FOLDER XML: an empty project that allows no warning.
project() {
    mkdir -p "$1"
    cat > "$1/$(basename "$1").csproj" <<EOF
<Project Sdk="Microsoft.NET.Sdk">
  $2
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <RootNamespace>App</RootNamespace>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <MSBuildTreatWarningsAsErrors>true</MSBuildTreatWarningsAsErrors>
  </PropertyGroup>
</Project>
EOF
}

# app FOLDER XML: a console project with the test program.
app() {
    project "$1" "$2<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>"
    cp "$checkout/tests/Package/Program.cs" "$1"
}

# Runs a command that must print nothing but the program's last word.
expect_installed() {
    local output
    output=$("$@" 2>&1) && [[ $output == installed ]] || fail "$output"
}

# expect_errors COUNT PATTERN FOLDER OPTION...: the build fails with that many different errors (+ for any number), which all match.
expect_errors() {
    local count=$1 pattern=$2 output errors
    shift 2
    output=$(user_dotnet build "$@" 2>&1) && fail "The build succeeded: $output"
    errors=$(grep ': error ' <<< "$output" | sort -u) || fail "$output"
    grep -vE "$pattern" <<< "$errors" && fail "Expected only $pattern: $output"
    [[ $count == + || $(wc -l <<< "$errors") -eq $count ]] || fail "Expected $count of $pattern: $output"
}
