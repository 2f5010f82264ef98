#include "app/cli/command.h"
#include "models/api/service.pb.h"
#include "models/base/bytes.h"

namespace meshdeck::cli {
namespace {

struct ImportKeyArguments {
    std::string file;
    bool replace = false;
};

void printKey(const Invocation& invocation, const api::SigningKey& key, const std::string& format)
{
    if (invocation.json)
        printJson(messageToJson(key));
    else if (format == "hex")
        printLine(toHex(asBytes(key.point())));
    else
        printRaw(format == "c" ? key.c_array() : key.pem());
    if (key.has_warning())
        printNote(toText(key.warning()));
}

Result<> exportKey(Invocation& invocation, const std::string& format)
{
    return invocation.call(api::GetKey()).map([&](const auto& reply) { printKey(invocation, reply.key(), format); });
}

Result<> importKey(Invocation& invocation, const ImportKeyArguments& arguments)
{
    const auto pem = readFile(arguments.file, 64 << 10);
    if (!pem)
        return fail(pem);
    api::ImportKey request;
    request.set_pem(*pem);
    request.set_replace(arguments.replace);
    return invocation.call(request).map([&](const auto& reply) { printKey(invocation, reply.key(), "pem"); });
}

} // namespace

void addKeyCommands(Commands& commands)
{
    CLI::App& group = commands.group("key", Text::tr("The key that signs what devices are sent"));
    auto [exporting, format] =
        commands.add(group, "export", Text::tr("Print the public key to put in devices"), exportKey);
    exporting.add_option("--format", format, help(Text::tr("PEM, the point in hex, or a C array")))
        ->check(CLI::IsMember({"pem", "hex", "c"}));
    auto [importing, arguments] =
        commands.add(group, "import", Text::tr("Sign with a P-256 private key of your own"), importKey);
    importing.add_option("file", arguments.file, help(Text::tr("The private key in PEM form")))->required();
    importing.add_flag("--replace", arguments.replace,
                       help(Text::tr("Even if devices have registered under the present key")));
}

} // namespace meshdeck::cli
