#include "app/cli/framework/command.h"
#include "app/cli/framework/credential_arguments.h"
#include "app/cli/framework/output.h"
#include "app/cli/observe/observe.h"
#include "models/api/observations.pb.h"
#include "models/protocol/coap/formats.h"

namespace meshdeck::cli {

namespace {

struct ResourceArguments {
    api::AskResource request;
    std::string target;
    std::string path;
    bool listsLinks = false;
};

void printValue(const api::AskResource::Reply& reply)
{
    const api::Notice& value = reply.value();
    printLine(toText(value.payload().empty() ? reply.code() : value.text()));
    if (value.content_format() == coap::format::lwm2mTlv) { // Its text is only hex.
        for (const api::Notice::Reading& reading : value.readings())
            printLine(toText(reading.name()) + " = " +
                      QString::number(reading.value(), 'g', QLocale::FloatingPointShortest));
    }
    if (!reply.location().empty())
        printLine(Text::tr("Location: %1").arg(toText(reply.location())));
}

Result<> askResource(Invocation& invocation, const ResourceArguments& arguments)
{
    api::AskResource request = arguments.request;
    const bool isDevice = Eui64::parse(arguments.target).has_value();
    request.set_eid(isDevice ? arguments.target : "");
    const std::string root =
        isDevice ? ""
                 : arguments.target.substr(0, arguments.target.size() -
                                                  (arguments.target.ends_with('/') && !arguments.path.empty() ? 1 : 0));
    request.set_uri(root + arguments.path);
    return invocation.call(request).and_then([&](const api::AskResource::Reply& reply) -> Result<> {
        TextTable table({Text::tr("RESOURCE"), Text::tr("ATTRIBUTES")});
        for (const api::AskResource::Link& link : reply.links())
            table.add({toText(link.target()), toText(link.attributes())});
        if (invocation.json)
            printJson(messageToJson(reply));
        if (!reply.success())
            return fail(toText(reply.code() + ' ' + reply.value().text()).trimmed());
        if (arguments.listsLinks && reply.links().empty() && !reply.problem().empty())
            return fail(ErrorCode::Unavailable, toText(reply.problem()));
        if (!invocation.json && arguments.listsLinks)
            table.print();
        else if (!invocation.json)
            printValue(reply);
        for (const std::string& problem : {reply.problem(), reply.value().problem()}) {
            if (!problem.empty())
                printNote(toText(problem));
        }
        return {};
    });
}

} // namespace

void addResourceCommands(Commands& commands)
{
    using Ask = api::AskResource;
    CLI::App& group = commands.group("resource", Text::tr("Send one CoAP request to a device or URI"));
    for (const auto& [name, method, description] : {std::tuple("list", Ask::GET, Text::tr("List a server's resources")),
                                                    {"get", Ask::GET, Text::tr("Read one")},
                                                    {"put", Ask::PUT, Text::tr("Replace one")},
                                                    {"post", Ask::POST, Text::tr("Post to one")},
                                                    {"delete", Ask::DELETE, Text::tr("Delete one")}}) {
        auto [command, arguments] = commands.add(group, name, description, askResource);
        arguments.request.set_method(method);
        arguments.listsLinks = std::string_view(name) == "list";
        command.add_option("target", arguments.target, help(Text::tr("A URI or an EID")))
            ->required()
            ->check(isTarget());
        if (arguments.listsLinks)
            arguments.path = "/.well-known/core";
        else
            command.add_option("path", arguments.path, help(Text::tr("With an EID, the resource")));
        if (!arguments.listsLinks) {
            command.add_option("--value", *arguments.request.mutable_text(), help(Text::tr("Text; for CBOR, JSON")));
            command.add_option("--format", *arguments.request.mutable_format(),
                               help(Text::tr("A content format's name or number")));
        }
        command
            .add_option_function<std::uint32_t>(
                "--block-size", [&request = arguments.request](std::uint32_t size) { request.set_block_size(size); },
                help(Text::tr("Send and ask for blocks of so many bytes")))
            ->check(CLI::IsMember({16, 32, 64, 128, 256, 512, 1024}));
        declareRoute(command, arguments.request);
    }
}

} // namespace meshdeck::cli
