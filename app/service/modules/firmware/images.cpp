#include "app/service/modules/firmware/firmware_module.h"

#include "app/service/modules/audit_format.h"
#include "app/service/runtime/requests.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/firmware/image.h"
#include "models/store/firmware_tables.h"

namespace meshdeck::service {

namespace {

Result<std::vector<api::Image>> imagesWithUse(const ReadView& view)
{
    auto images = store::loadImages(view.database);
    if (!images || images->empty())
        return images;
    absl::flat_hash_map<const fleet::Product*, std::uint32_t> byProduct;
    for (const fleet::Device& device : view.devices.all())
        ++byProduct[&device.runs()];
    std::map<std::string_view, std::uint32_t> byHash;
    for (const auto& [product, count] : byProduct)
        byHash[asText(product->imageHash)] += count;
    for (api::Image& image : *images)
        image.set_running_on(byHash[image.hash()]);
    return images;
}

void addImage(const Call<api::AddImage>& call, const ReadView&)
{
    const api::AddImage& request = call.request();
    const ByteView given = asBytes(request.content());
    auto file = request.has_wrap() ? firmware::wrapImage(given, request.wrap()) : toBytes(given);
    auto image = file.and_then(firmware::readImage);
    if (!image) {
        call.reply(fail(image));
        return;
    }
    image->set_file_name(toText(request.file_name()).section('/', -1).left(255).toStdString());
    image->set_added_ms(unixMillis(wallClock()));
    call.commit([image = *image, content = std::make_shared<const Bytes>(std::move(*file))](Transaction& transaction) {
        transaction.write([=](store::Database& database) { return store::saveImage(database, image, *content); });
        api::AddImage::Reply reply;
        *reply.mutable_image() = image;
        return reply;
    });
}

Result<api::RemoveImage::Reply> removeImage(const firmware::RolloutEngine& engine, const api::Image& image,
                                            Transaction& transaction)
{
    if (const auto rollout = engine.userOf(image.hash()))
        return fail(ErrorCode::Conflict, Text::tr("The image is in use by rollout %1.").arg(*rollout));
    if (image.running_on() > 0)
        return fail(ErrorCode::Conflict,
                    Text::tr("The image is in use: it runs on %Ln device(s), and a rollback would need it.", nullptr,
                             static_cast<int>(image.running_on())));
    transaction.write([image](store::Database& database) { return store::deleteImage(database, image.hash()); });
    api::RemoveImage::Reply reply;
    *reply.mutable_image() = image;
    return reply;
}

} // namespace

void addImages(Runtime& runtime, FirmwareModule& subject)
{
    addQuery<api::ListImages>(runtime, api::Token::VIEWER, "Lists the firmware images in the library.",
                              [](const auto&, const ReadView& view) {
                                  return imagesWithUse(view).map([](const std::vector<api::Image>& images) {
                                      api::ListImages::Reply reply;
                                      reply.mutable_images()->Add(images.begin(), images.end());
                                      return reply;
                                  });
                              });

    addStagedCommand<api::AddImage>(
        runtime, api::Token::OPERATOR, "Adds a firmware image. Adding a file that is already there changes nothing.",
        api::topic::firmware,
        [](const auto&, const auto& reply) {
            return AuditRecord{Text::phrase("Added the image %1.").arg(titleOf(reply.image()))};
        },
        addImage);

    addStagedCommand<api::RemoveImage>(
        runtime, api::Token::OPERATOR, "Deletes an image that no rollout or rollback needs.", api::topic::firmware,
        [](const auto&, const auto& reply) {
            return AuditRecord{Text::phrase("Deleted the image %1.").arg(titleOf(reply.image()))};
        },
        [&subject](const Call<api::RemoveImage>& call, const ReadView& view) {
            const auto image = imagesWithUse(view).and_then(
                [&](const auto& library) { return firmware::findImage(library, toText(call.request().hash())); });
            if (!image) {
                call.reply(fail(image));
                return;
            }
            call.commit([&subject, image](Transaction& transaction) {
                return removeImage(subject.engine, *image, transaction);
            });
        });
}

} // namespace meshdeck::service
