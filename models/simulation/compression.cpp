#include "models/simulation/compression.h"

#include "models/protocol/coap/uri.h"
#include "models/protocol/schc/codec.h"

namespace meshdeck::simulation {

bool compresses(const World& world, std::uint32_t device)
{
    const std::optional<Compression>& compression = world.options.compression;
    return compression && (compression->model.empty() || compression->model == world.nodes[device].model->name);
}

bool compressLeaving(const World& world, MeshDatagram& packet)
{
    const std::optional<Compression>& compression = world.options.compression;
    if (!compresses(world, packet.device) || (packet.peer && packet.peer->port != compression->gateway.port))
        return true;
    packet.peer = compression->gateway;
    return compression->codec->compress(schc::Direction::Up, std::exchange(packet.bytes, {}), packet.bytes).has_value();
}

bool decompressArriving(const World& world, MeshDatagram& packet)
{
    const std::optional<Compression>& compression = world.options.compression;
    if (!compresses(world, packet.device) || !packet.peer || packet.peer->port != compression->gateway.port)
        return true;
    auto restored = compression->codec->decompress(schc::Direction::Down, packet.bytes);
    const auto message = restored.and_then([](const auto& whole) { return coap::Message::decode(whole.packet); });
    if (!message)
        return false;
    packet.bytes = std::move(restored->packet);
    const bool isCsmp =
        message->token.empty() && message->code != coap::Code::Empty && !message->has(world.options.pm.option) &&
        !message->has(world.options.pm.safeOption) &&
        (!coap::isRequest(message->code) || coap::pathOf(*message).starts_with(world.options.deviceBasePath + "/c"));
    if (isCsmp)
        packet.peer.reset();
    return true;
}

} // namespace meshdeck::simulation
