#include "app/service/modules/audit_format.h"
#include "app/service/modules/firmware/firmware_module.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/firmware/image.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

Result<std::vector<api::Image>> imagesWithUse(Context& context)
{
    auto images = store::loadImages(context.reader);
    if (!images || images->empty())
        return images;
    absl::flat_hash_map<const fleet::Product*, std::uint32_t> byProduct;
    for (const fleet::Device& device : context.devices.all())
        ++byProduct[&device.runs()];
    std::map<std::string_view, std::uint32_t> byHash;
    for (const auto& [product, count] : byProduct)
        byHash[asText(product->imageHash)] += count;
    for (api::Image& image : *images)
        image.set_running_on(byHash[image.hash()]);
    return images;
}

Result<> addImage(Context& context, const api::AddImage& request, const api::Respond<api::AddImage>& respond)
{
    const ByteView given = asBytes(request.content());
    auto file = request.has_wrap() ? firmware::wrapImage(given, request.wrap()) : toBytes(given);
    auto image = file.and_then(firmware::readImage);
    if (!image)
        return fail(image);
    image->set_file_name(toText(request.file_name()).section('/', -1).left(255).toStdString());
    image->set_added_ms(unixMillis(wallClock()));
    context.change(respond, [&context, image = *image, content = std::make_shared<const Bytes>(std::move(*file))] {
        context.worker.write([=](store::Database& database) { return store::saveImage(database, image, *content); });
        context.worker.afterCommit([&context] { context.router.announce(api::topic::firmware); });
        api::AddImage::Reply reply;
        *reply.mutable_image() = image;
        return reply;
    });
    return {};
}

Result<api::RemoveImage::Reply> removeImage(FirmwareModule& subject, const api::Image& image)
{
    if (const auto rollout = subject.engine.userOf(image.hash()))
        return fail(Text::tr("The image is in use by rollout %1.").arg(*rollout));
    if (image.running_on() > 0)
        return fail(Text::tr("The image is in use: it runs on %Ln device(s), and a rollback would need it.", nullptr,
                             static_cast<int>(image.running_on())));
    subject.context.worker.write(
        [image](store::Database& database) { return store::deleteImage(database, image.hash()); });
    subject.context.worker.afterCommit([&subject] { subject.context.router.announce(api::topic::firmware); });
    api::RemoveImage::Reply reply;
    *reply.mutable_image() = image;
    return reply;
}

void auditImages(api::Router& router)
{
    router.audit<api::AddImage>([](const auto&, const auto& reply) {
        return AuditRecord{Text::tr("Added the image %1.").arg(titleOf(reply.image()))};
    });
    router.audit<api::RemoveImage>([](const auto&, const auto& reply) {
        return AuditRecord{Text::tr("Deleted the image %1.").arg(titleOf(reply.image()))};
    });
}

} // namespace

void serveImages(const std::shared_ptr<FirmwareModule>& subject)
{
    auditImages(subject->context.router);
    Context& context = subject->context;
    context.router.answer<api::ListImages>([&context](const auto&) {
        return imagesWithUse(context).map([](const std::vector<api::Image>& images) {
            api::ListImages::Reply reply;
            reply.mutable_images()->Add(images.begin(), images.end());
            return reply;
        });
    });
    context.router.handle<api::AddImage>([&context](const auto& request, const auto& respond) {
        if (const auto added = addImage(context, request, respond); !added)
            respond(fail(added));
    });
    context.router.handle<api::RemoveImage>([&context, &subject = *subject](const auto& request, const auto& respond) {
        const auto image = imagesWithUse(context).and_then(
            [&](const auto& library) { return firmware::findImage(library, toText(request.hash())); });
        if (image)
            context.change(respond, [&subject, image] { return removeImage(subject, *image); });
        else
            respond(fail(image));
    });
}

} // namespace meshdeck::service
