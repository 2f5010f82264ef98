#include "models/firmware/device_update.h"

#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::firmware {

namespace {

constexpr int maxRestarts = 3;
constexpr int maxStalls = 24;
constexpr std::uint32_t invalidBlockSize = 7;

/// OK, or the device has the image already, which its slots show.
bool allowsTransfer(std::uint32_t response)
{
    return response == 0 || response == 9 || (response >= 11 && response <= 13);
}

} // namespace

bool DeviceUpdate::offer()
{
    if (!m_state.content)
        return getSlots(&DeviceUpdate::afterOffer);
    // A device that was taken in later, or whose profile has changed, may not suit the plan's size.
    const std::uint32_t blockSize = blockSizeFor(profile(), m_state.image().size(), m_state.plan().block_size());
    m_state.safety.noteBlockSize(m_state.image(), blockSize);
    m_member->unicastOnly |= blockSize != m_state.plan().block_size();
    Request offer = request();
    if (!m_member->unicastOnly) {
        offer.assignGroup(m_state.groupOf(m_member->pan));
        setFirmwareGroup(&fleet::Setup::groups, m_state.groupOf(m_member->pan));
    }
    // Cisco's agent sends no TransferResponse, so its slots are the only evidence.
    return post(offer.transfer(blockSize).describe().take(), &DeviceUpdate::afterOffer);
}

void DeviceUpdate::afterOffer(const fleet::DevicePayload* answer)
{
    if (!answer)
        return;
    if (!m_member->unicastOnly)
        setFirmwareGroup(&fleet::Setup::heldGroups, m_state.groupOf(m_member->pan));
    const Holding holding = readHolding(*answer);
    if (m_member->isDone())
        return;
    if (holding == Holding::Complete)
        m_member->stage = Stage::Ready;
    else if (!m_state.content)
        end(Stage::Failed, Reason::ImageAbsent);
    else if (holding == Holding::Absent)
        restart(Stage::Pending);
    else
        m_member->stage = Stage::Receiving;
}

void DeviceUpdate::restart(Stage stage)
{
    m_member->stage = m_state.content ? stage : Stage::Pending;
    m_member->isMapFresh = false;
    m_member->extraBlocks = 0;
    m_member->retryAt = m_now.running + 2s;
    if (++m_member->restarts >= maxRestarts)
        end(Stage::Failed, Reason::TransferIgnored);
}

DeviceUpdate::Holding DeviceUpdate::readHolding(const fleet::DevicePayload& decoded)
{
    const auto slots = csmp::readAll<csmp::FirmwareImageInfo>(decoded.tlvs, csmp::tlv::firmwareImageInfo);
    std::vector<BlockMap::Piece> pieces;
    std::uint32_t blockSize = blockSizeFor(profile(), m_state.image().size(), m_state.plan().block_size());
    for (const csmp::FirmwareImageInfo& slot : slots) {
        if (slot.filehash() != m_state.image().hash())
            continue;
        if (slot.bitmap().empty())
            return Holding::Complete;
        pieces.push_back({slot.bitmapoffset(), asBytes(slot.bitmap())});
        blockSize = slot.blocksize() > 0 ? slot.blocksize() : blockSize;
    }
    if (pieces.empty())
        return slots.empty() ? Holding::Untold : Holding::Absent;

    // Cisco's agent will not begin an image again, so an earlier transfer must go on in its own block size.
    if (blockSize < fleet::minBlockSize || blockSize > maxBlockSize) {
        end(Stage::Failed, Reason::TransferRefused, invalidBlockSize);
        return Holding::Untold;
    }
    if (m_member->blockSize != blockSize) {
        m_member->blockSize = blockSize;
        m_member->held = BlockMap(blockCount(m_state.image().size(), blockSize));
        m_state.safety.noteBlockSize(m_state.image(), blockSize);
    }
    m_member->unicastOnly |= blockSize != m_state.plan().block_size();
    m_member->held.merge(pieces);
    m_member->isMapFresh = true;
    m_member->isStraggler &= !m_member->held.isFull() || m_member->unicastOnly;
    return Holding::Partial;
}

void DeviceUpdate::hearTransfer(const fleet::Heard& heard)
{
    const auto response = csmp::readLast<csmp::TransferResponse>(heard.decoded.tlvs, csmp::tlv::transferResponse);
    if (response && response->filehash() == m_state.image().hash() && !allowsTransfer(response->response())) {
        end(Stage::Failed, Reason::TransferRefused, response->response());
    } else if (m_member->stage == Stage::Receiving) {
        const Holding holding = readHolding(heard.decoded);
        if (holding == Holding::Complete)
            m_member->stage = Stage::Ready;
        else if (holding == Holding::Absent && heard.kind == fleet::MessageKind::Answer) // A report may be stale.
            restart(Stage::Pending);
    }
}

void DeviceUpdate::afterProbe(const fleet::DevicePayload* answer)
{
    if (answer && m_member->stage == Stage::Receiving && !m_member->isMapFresh)
        restart(Stage::Pending);
}

bool DeviceUpdate::planBurst(std::deque<std::uint32_t>& burst)
{
    const BlockMap& held = m_member->held;
    if (m_member->stalls >= maxStalls && held.count() == m_member->heldBefore) {
        end(Stage::Failed, Reason::NoProgress);
        return false;
    }
    if (held.count() != m_member->heldBefore)
        m_member->stalls = 0;
    m_member->heldBefore = held.count();
    for (std::uint32_t block = 0; block < held.size() && burst.size() < std::max(held.size() / 10, 8U); ++block) {
        if (held.wants(block))
            burst.push_back(block);
    }
    // Such a device would stop telling what it lacks, and load an image with holes.
    if (profile().completesAtLastBlock && burst.size() > 1 && burst.back() == held.size() - 1)
        burst.pop_back();
    if (burst.empty()) { // Cisco's agent only notices a full bitmap when one more block arrives.
        burst.push_back(held.size() - 1);
        m_member->extraBlocks = 1;
    }
    m_member->isAsked = true;
    return sendBlock(burst);
}

bool DeviceUpdate::sendBlock(std::deque<std::uint32_t>& burst)
{
    const std::uint32_t block = burst.front();
    burst.pop_front();
    m_member->isMapFresh = false;
    if (m_member->stage != Stage::Receiving || !m_device || block >= m_member->held.size()) {
        m_member->isAsked = false;
        burst.clear();
        return false;
    }
    Request payload = request();
    payload.block(*m_state.content, block, m_member->blockSize);
    if (burst.empty())
        return post(payload.describe().take(), &DeviceUpdate::afterBurst, true);
    m_state.access.client.post(*m_device, coap::request({}, coap::Code::Post, "c", payload.take()));
    m_state.access.airtime.spend(m_member->pan, m_state.sender(), profile().answersEveryBlock ? fleet::exchangeCost : 1,
                                 m_now.running);
    m_state.countPacket(true);
    return true;
}

void DeviceUpdate::afterBurst(const fleet::DevicePayload* answer)
{
    // An answer shows that a block arrived, so it weighs more if nothing was gained.
    m_member->stalls = static_cast<std::uint8_t>(m_member->stalls + (answer ? 8 : 1));
    if (answer && m_member->extraBlocks > 0 && m_member->isMapFresh && m_member->held.isFull())
        m_member->stage = Stage::Ready; // It keeps showing the bitmap of a complete image.
}

void DeviceUpdate::afterBackup(const fleet::DevicePayload* answer)
{
    if (!answer)
        return;
    m_member->askedForBackup = true;
    const auto response = csmp::readLast<csmp::SetBackupResponse>(answer->tlvs, csmp::tlv::setBackupResponse);
    if (response && response->response() != 0)
        m_member->reason = Reason::NoBackup;
}

} // namespace meshdeck::firmware
