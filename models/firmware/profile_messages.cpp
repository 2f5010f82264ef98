#include "models/firmware/profile_messages.h"

#include "models/base/text.h"

namespace meshdeck::firmware {

api::DeviceProfile toMessage(const fleet::DeviceProfile& profile, const fleet::ProfileTable& table)
{
    api::DeviceProfile message;
    message.set_name(profile.name.toStdString());
    message.set_hardware(profile.hardware.toStdString());
    message.set_maker(profile.maker.toStdString());
    message.set_model(profile.model.toStdString());
    message.set_keeps_load_time(profile.keepsLoadTime);
    message.set_honours_group_match(profile.honoursGroupMatch);
    message.set_answers_every_block(profile.answersEveryBlock);
    message.set_completes_at_last_block(profile.completesAtLastBlock);
    message.set_follows_redirect(profile.followsRedirect);
    message.set_real_topology(profile.hasRealTopology);
    message.set_takes_certificate(profile.takesCertificate);
    message.set_smallest_block(profile.smallestBlock);
    message.set_largest_block(profile.largestBlock);
    message.set_most_blocks(profile.mostBlocks);
    message.set_slot_size(profile.slotSize);
    message.set_mesh_interface(profile.meshInterface);
    message.set_vendor_layout(profile.vendorLayout == csmp::VendorLayout::Draft ? api::DeviceProfile::DRAFT
                                                                                : api::DeviceProfile::AGENT);
    message.set_built_in(table.isBuiltIn(profile));
    return message;
}

fleet::DeviceProfile fromMessage(const api::DeviceProfile& message)
{
    api::DeviceProfile full = toMessage({}, {});
    full.MergeFrom(message);
    return {.name = toText(message.name()).trimmed(),
            .hardware = toText(full.hardware()).trimmed(),
            .maker = toText(full.maker()).trimmed(),
            .model = toText(full.model()).trimmed(),
            .keepsLoadTime = full.keeps_load_time(),
            .honoursGroupMatch = full.honours_group_match(),
            .answersEveryBlock = full.answers_every_block(),
            .completesAtLastBlock = full.completes_at_last_block(),
            .followsRedirect = full.follows_redirect(),
            .hasRealTopology = full.real_topology(),
            .takesCertificate = full.takes_certificate(),
            .smallestBlock = full.smallest_block(),
            .largestBlock = full.largest_block(),
            .mostBlocks = full.most_blocks(),
            .slotSize = full.slot_size(),
            .meshInterface = full.mesh_interface(),
            .vendorLayout = full.vendor_layout() == api::DeviceProfile::DRAFT ? csmp::VendorLayout::Draft
                                                                              : csmp::VendorLayout::Agent};
}

} // namespace meshdeck::firmware
