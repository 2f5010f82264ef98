#include "models/firmware/dialogue.h"

#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::firmware {

namespace {

constexpr int maxSetbacks = 3;
constexpr int maxStalls = 24;
constexpr std::uint32_t invalidBlockSize = 7;

/// OK, or the device has the image already, which its slots show.
bool allowsTransfer(std::uint32_t response)
{
    return response == 0 || response == 9 || (response >= 11 && response <= 13);
}

} // namespace

bool Dialogue::offer()
{
    if (!m_campaign.content)
        return getSlots(&Dialogue::afterOffer);
    // A device that was taken in later, or whose profile has changed, may not suit the plan's size.
    const std::uint32_t blockSize = blockSizeFor(profile(), m_campaign.image().size(), m_campaign.plan().block_size());
    m_campaign.safety.noteBlockSize(m_campaign.image(), blockSize);
    m_member->isDeaf |= blockSize != m_campaign.plan().block_size();
    Request offer = request();
    if (!m_member->isDeaf) {
        offer.assignGroup(m_campaign.groupOf(m_member->pan));
        m_campaign.nms.fleet().edit(m_member->eid).groups.firmware = m_campaign.groupOf(m_member->pan);
    }
    // Cisco's agent sends no TransferResponse, so its slots are the only evidence.
    return post(offer.transfer(blockSize).describe().take(), &Dialogue::afterOffer);
}

void Dialogue::afterOffer(const fleet::Statement* answer)
{
    if (!answer)
        return;
    if (!m_member->isDeaf)
        m_campaign.nms.fleet().edit(m_member->eid).heldGroups.firmware = m_campaign.groupOf(m_member->pan);
    const Holding holding = readHolding(*answer);
    if (m_member->isDone())
        return;
    if (holding == Holding::Complete)
        m_member->stage = Stage::Ready;
    else if (!m_campaign.content)
        end(Stage::Failed, Reason::ImageAbsent);
    else if (holding == Holding::Absent)
        setBack(Stage::Pending);
    else
        m_member->stage = Stage::Receiving;
}

void Dialogue::setBack(Stage stage)
{
    m_member->stage = m_campaign.content ? stage : Stage::Pending;
    m_member->isMapFresh = false;
    m_member->nudges = 0;
    m_member->retryAt = m_now.running + 2s;
    if (++m_member->setbacks >= maxSetbacks)
        end(Stage::Failed, Reason::TransferIgnored);
}

Dialogue::Holding Dialogue::readHolding(const fleet::Statement& statement)
{
    const auto slots = csmp::readAll<csmp::FirmwareImageInfo>(statement.tlvs, csmp::tlv::firmwareImageInfo);
    std::vector<BlockMap::Piece> pieces;
    std::uint32_t blockSize = blockSizeFor(profile(), m_campaign.image().size(), m_campaign.plan().block_size());
    for (const csmp::FirmwareImageInfo& slot : slots) {
        if (slot.filehash() != m_campaign.image().hash())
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
        m_member->held = BlockMap(blockCount(m_campaign.image().size(), blockSize));
        m_campaign.safety.noteBlockSize(m_campaign.image(), blockSize);
    }
    m_member->isDeaf |= blockSize != m_campaign.plan().block_size();
    m_member->held.merge(pieces);
    m_member->isMapFresh = true;
    m_member->isStraggler &= !m_member->held.isFull() || m_member->isDeaf;
    return Holding::Partial;
}

void Dialogue::hearTransfer(const fleet::Heard& heard)
{
    const auto response = csmp::readLast<csmp::TransferResponse>(heard.statement.tlvs, csmp::tlv::transferResponse);
    if (response && response->filehash() == m_campaign.image().hash() && !allowsTransfer(response->response())) {
        end(Stage::Failed, Reason::TransferRefused, response->response());
    } else if (m_member->stage == Stage::Receiving) {
        const Holding holding = readHolding(heard.statement);
        if (holding == Holding::Complete)
            m_member->stage = Stage::Ready;
        else if (holding == Holding::Absent && heard.kind == fleet::MessageKind::Answer) // A report may be stale.
            setBack(Stage::Pending);
    }
}

void Dialogue::afterProbe(const fleet::Statement* answer)
{
    if (answer && m_member->stage == Stage::Receiving && !m_member->isMapFresh)
        setBack(Stage::Pending);
}

bool Dialogue::planBurst(std::deque<std::uint32_t>& burst)
{
    const BlockMap& held = m_member->held;
    if (m_member->stalls >= maxStalls && held.count() == m_member->heldBefore) {
        end(Stage::Failed, Reason::NoProgress);
        return false;
    }
    if (held.count() != std::exchange(m_member->heldBefore, held.count()))
        m_member->stalls = 0;
    for (std::uint32_t block = 0; block < held.size() && burst.size() < std::max(held.size() / 10, 8U); ++block) {
        if (held.wants(block))
            burst.push_back(block);
    }
    // Such a device would stop telling what it lacks, and load an image with holes.
    if (profile().completesAtLastBlock && burst.size() > 1 && burst.back() == held.size() - 1)
        burst.pop_back();
    if (burst.empty()) { // Cisco's agent only notices a full bitmap when one more block arrives.
        burst.push_back(held.size() - 1);
        m_member->nudges = 1;
    }
    m_member->isAsked = true;
    return sendBlock(burst);
}

bool Dialogue::sendBlock(std::deque<std::uint32_t>& burst)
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
    payload.block(*m_campaign.content, block, m_member->blockSize);
    if (burst.empty())
        return post(payload.describe().take(), &Dialogue::afterBurst, true);
    m_campaign.nms.requester().post(*m_device, coap::request({}, coap::Code::Post, "c", payload.take()));
    m_campaign.countPacket(true);
    return true;
}

void Dialogue::afterBurst(const fleet::Statement* answer)
{
    // An answer shows that a block arrived, so it weighs more if nothing was gained.
    m_member->stalls = static_cast<std::uint8_t>(m_member->stalls + (answer ? 8 : 1));
    if (answer && m_member->nudges > 0 && m_member->isMapFresh && m_member->held.isFull())
        m_member->stage = Stage::Ready; // It keeps showing the bitmap of a complete image.
}

void Dialogue::afterBackup(const fleet::Statement* answer)
{
    if (!answer)
        return;
    m_member->askedForBackup = true;
    const auto response = csmp::readLast<csmp::SetBackupResponse>(answer->tlvs, csmp::tlv::setBackupResponse);
    if (response && response->response() != 0)
        m_member->reason = Reason::NoBackup;
}

} // namespace meshdeck::firmware
