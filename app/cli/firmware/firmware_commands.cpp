#include "app/cli/firmware/firmware.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/firmware/image.h"
#include "models/views/health_format.h"
#include "models/views/rollout_format.h"

namespace meshdeck::cli {

namespace {

struct ImageArguments {
    std::string file;
    bool wrap = false;
    api::Image header;
};

void printImage(const Invocation& invocation, const api::Image& image)
{
    if (invocation.json)
        printJson(messageToJson(image));
    else
        printFacts(views::factsOf(image));
}

Result<> addImage(Invocation& invocation, const ImageArguments& arguments)
{
    const auto content = readFile(arguments.file, firmware::maxImageSize);
    if (!content)
        return fail(content);
    api::AddImage request;
    request.set_content(*content);
    request.set_file_name(toText(arguments.file).toStdString());
    if (arguments.wrap)
        *request.mutable_wrap() = arguments.header;
    return invocation.call(request).map([&](const auto& reply) { printImage(invocation, reply.image()); });
}

Result<> listImages(Invocation& invocation)
{
    return invocation.call(api::ListImages()).map([&](const api::ListImages::Reply& reply) {
        TextTable table({Text::tr("HASH"), Text::tr("VERSION"), Text::tr("HARDWARE"), Text::tr("BYTES"),
                         Text::tr("RUNS ON"), Text::tr("FILE")});
        for (const api::Image& image : reply.images())
            table.add({views::shortHash(image), toText(image.version()), toText(image.hardware()),
                       formatCount(image.size()), formatCount(image.running_on()), toText(image.file_name())});
        if (invocation.json)
            printJson(toJsonArray(reply.images()));
        else
            table.print();
    });
}

Result<> showImage(Invocation& invocation, const std::string& hash)
{
    return invocation.call(api::ListImages())
        .and_then([&](const auto& reply) {
            return firmware::findImage({reply.images().begin(), reply.images().end()}, toText(hash));
        })
        .map([&](const api::Image& image) { printImage(invocation, image); });
}

Result<> removeImage(Invocation& invocation, const std::string& hash)
{
    api::RemoveImage request;
    request.set_hash(toText(hash).toStdString());
    return invocation.call(request).map([&](const auto& reply) {
        if (invocation.json)
            printJson(messageToJson(reply.image()));
        else
            printLine(Text::tr("Removed %1.").arg(views::shortHash(reply.image())));
    });
}

Result<> compareVersions(Invocation& invocation, const api::CompareVersions& request)
{
    return invocation.call(request).map([&](const api::CompareVersions::Reply& reply) {
        printRows(invocation, reply.versions(), views::versionColumns(), views::versionRow);
    });
}

} // namespace

void addFirmwareCommands(Commands& commands)
{
    CLI::App& group = commands.group("firmware", Text::tr("The library of firmware images"));
    auto [add, arguments] = commands.add(group, "add", Text::tr("Check an image and store it"), addImage);
    add.add_option("file", arguments.file)->required();
    CLI::Option* wrap = add.add_flag("--wrap", arguments.wrap, help(Text::tr("Give a raw binary a header first")));
    api::Image& header = arguments.header;
    for (const auto& [name, field] :
         {std::pair("--image-version", header.mutable_version()), {"--hardware", header.mutable_hardware()}})
        wrap->needs(add.add_option(name, *field, help(Text::tr("For the header; needed with --wrap")))->needs(wrap));
    for (const auto& [name, field] : {std::pair("--name", header.mutable_name()),
                                      {"--branch", header.mutable_branch()},
                                      {"--commit", header.mutable_commit()},
                                      {"--build-date", header.mutable_build_date()},
                                      {"--sub-hardware", header.mutable_sub_hardware()},
                                      {"--kernel", header.mutable_kernel()},
                                      {"--sub-kernel", header.mutable_sub_kernel()}})
        add.add_option(name, *field, help(Text::tr("For the header")))->needs(wrap);

    commands.add(group, "list", Text::tr("List the images"), listImages);
    auto [compare, compared] =
        commands.add(group, "compare", Text::tr("Judge each version's health against the others"), compareVersions);
    addTextOption(compare, "--hardware", *compared.mutable_hardware(), Text::tr("Only those on this hardware"));
    auto [show, shown] = commands.add(group, "show", Text::tr("Show an image's header"), showImage);
    show.add_option("hash", shown)->required();
    auto [remove, removed] = commands.add(group, "remove", Text::tr("Delete an image that is not in use"), removeImage);
    remove.add_option("hash", removed)->required();
}

} // namespace meshdeck::cli
