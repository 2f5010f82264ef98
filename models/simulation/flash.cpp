#include "models/simulation/flash.h"

#include "models/protocol/csmp/tlvs.pb.h"

#include <QCryptographicHash>

namespace meshdeck::simulation {

namespace {

enum Response : std::uint32_t {
    Ok,
    IncompatibleHardware,
    ImageIncomplete,
    UnknownHash,
    FileTooBig,
    SignatureFailed,
    InvalidRequest,
    InvalidBlockSize,
    PendingReboot,
    ImageRunning,
    NoVolume,
};

constexpr std::size_t headerSize = 256;
constexpr std::size_t ciscoBlocks = 1024;

template <typename Answer>
Answer answerOf(const std::string& hash, std::uint32_t response)
{
    Answer answer;
    answer.set_filehash(hash);
    answer.set_response(response);
    return answer;
}

} // namespace

Flash::Flash(World& world, const Node& node) : m_world(&world), m_node(&node)
{
    const auto update = world.options.updated.find(node.firmware);
    m_running.version = update == world.options.updated.end() ? node.firmware : update->second;
    m_running.name = std::string(node.model->name) + '-' + m_running.version;
    m_running.hash = QCryptographicHash::hash(m_running.name, QCryptographicHash::Sha256).toStdString();
    m_running.size = 184'320;
}

void Flash::writeSlot(std::uint32_t index, const Image& image, csmp::TlvWriter& out) const
{
    csmp::FirmwareImageInfo value;
    value.set_index(index);
    if (image.hash.empty()) {
        value.set_filehash(std::string(32, '\0'));
        if (isAgent())
            out.add(value);
        return;
    }
    value.set_filehash(image.hash);
    value.set_filename(image.name);
    value.set_version(image.version);
    value.set_filesize(image.size);
    value.mutable_hwinfo()->set_hwid(std::string(m_node->model->name));
    if (!m_world->options.subHardware.empty())
        value.mutable_hwinfo()->set_vendorhwid(m_world->options.subHardware);
    if (index == 1)
        value.set_isrunning(true);
    if (index == 3)
        value.set_isdefault(true);
    if (index > 1 && m_spare->load && m_spare->load->hash == image.hash)
        value.set_loadtime(m_spare->load->time);

    const Bitmap style = m_node->model->bitmap;
    if (index == 2 && !image.held.empty() && (!image.isComplete || style == Bitmap::Lasting)) {
        const auto gap = static_cast<std::size_t>(std::ranges::find(image.held, false) - image.held.begin());
        const std::size_t first = style == Bitmap::Window ? gap / 8 * 8 : 0;
        const std::size_t count =
            std::min<std::size_t>(image.held.size() - first, style == Bitmap::Window ? 128 : 4096);
        std::string bitmap((count + 7) / 8, '\0');
        for (std::size_t bit = 0; bit < count; ++bit)
            bitmap[bit / 8] = static_cast<char>(bitmap[bit / 8] | (image.held[first + bit] ? 0x80 >> bit % 8 : 0));
        value.set_blocksize(image.blockSize);
        value.set_bitmap(bitmap);
        if (first > 0)
            value.set_bitmapoffset(static_cast<std::uint32_t>(first));
    }
    out.add(value);
}

void Flash::writeSlots(csmp::TlvWriter& out) const
{
    static const Image empty;
    writeSlot(1, m_running, out);
    writeSlot(2, m_spare ? m_spare->upload : empty, out);
    writeSlot(3, m_spare ? m_spare->backup : empty, out);
}

void Flash::beginTransfer(const csmp::TlvView& tlv, csmp::TlvWriter& out)
{
    csmp::TransferRequest request;
    std::ignore = tlv.read(request);
    const std::size_t blockSize = request.blocksize();
    const std::size_t blocks = blockSize == 0 ? 0 : (request.filesize() + blockSize - 1) / blockSize;
    if (isAgent() && !request.has_hwinfo()) {
        m_spare->hasCrashed = true;
        return;
    }
    const csmp::HardwareInfo& hardware = request.hwinfo();
    const std::string& subHardware = m_world->options.subHardware;
    const bool fitsSubHardware =
        subHardware.empty() || !hardware.has_vendorhwid() || hardware.vendorhwid() == subHardware;
    Response response = Ok;
    if (!isAgent() && (hardware.hwid() != m_node->model->name || !fitsSubHardware))
        response = IncompatibleHardware;
    else if (request.filehash().size() != 32)
        response = InvalidRequest;
    else if (request.filesize() > departures().slotSize)
        response = FileTooBig;
    else if (blocks == 0 || blockSize > 1024 || (isAgent() && blocks > ciscoBlocks))
        response = InvalidBlockSize;
    else if (m_spare->load)
        response = PendingReboot;
    else if (request.filehash() == m_running.hash)
        response = ImageRunning;
    else if (request.filehash() != m_spare->upload.hash && request.filehash() != m_spare->backup.hash)
        m_spare->upload = {request.filehash(),
                           request.filename(),
                           request.version(),
                           request.filesize(),
                           request.blocksize(),
                           std::vector<bool>(blocks),
                           blocks,
                           false};
    if (!isAgent())
        out.add(answerOf<csmp::TransferResponse>(request.filehash(), response));
}

void Flash::takeBlock(const csmp::TlvView& tlv)
{
    csmp::ImageBlock block;
    Image& image = m_spare->upload;
    if (!tlv.read(block) || block.filehash() != image.hash || image.isComplete || block.blocknum() >= image.held.size())
        return;
    const std::size_t offset = std::size_t{block.blocknum()} * image.blockSize;
    // Cisco's agent also takes a block that is too short, as one from a transfer in another block size may be.
    const bool hasItsSize = block.blockdata().size() == std::min<std::size_t>(image.blockSize, image.size - offset);
    if (departures().needsLongFirstBlock && block.blocknum() == 0 && block.blockdata().size() <= headerSize) {
        m_spare->hasCrashed = true;
    } else if (image.held[block.blocknum()]) {
        // Cisco's agent only looks when it gets a block that it has.
        image.isComplete = image.lacking == 0 && !departures().completesAtLastBlock;
    } else if (hasItsSize || (isAgent() && block.blockdata().size() < image.blockSize)) {
        image.isDamaged |= !hasItsSize || !m_world->images.put(image.hash, image.size, offset, block.blockdata());
        image.held[block.blocknum()] = true;
        --image.lacking;
        image.isComplete = departures().completesAtLastBlock ? block.blocknum() == image.size / image.blockSize
                                                             : image.lacking == 0 && !isAgent();
    }
}

std::uint32_t Flash::scheduleLoad(const std::string& hash, std::uint32_t time, Now now)
{
    // Cisco's agent looks at the upload slot first, so it will load the image that it runs once more.
    const Image& image = hash == m_spare->upload.hash ? m_spare->upload : m_spare->backup;
    if (hash == m_running.hash && (!isAgent() || hash != m_spare->upload.hash))
        return ImageRunning;
    if (hash != image.hash || hash.empty())
        return UnknownHash;
    if (!image.isComplete)
        return ImageIncomplete;
    if (image.lacking == 0 &&
        (image.isDamaged || m_world->images.behaviourOf(hash) == ImageCache::ImageBehaviour::Corrupt))
        return SignatureFailed;
    if (isAgent() && m_spare->load && m_spare->load->hash == hash && m_spare->load->time == time)
        return Ok; // A repeat leaves its timer as it is.
    m_spare->load.reset();
    if (time <= unixSeconds(now.wall) && (isAgent() || time != 1))
        return InvalidRequest;
    const Duration lead = std::max<Duration>(Instant(Seconds(time)) - now.wall, 1s);
    m_spare->load = {hash, time, now.running + (departures().loadsAtRandom ? m_world->rng.trickle(lead) : lead)};
    return Ok;
}

std::uint32_t Flash::setBackup(const std::string& hash)
{
    if (m_node->model->profile == Profile::Renesas)
        return NoVolume;
    const Image& image = hash == m_spare->upload.hash ? m_spare->upload : m_running;
    if (hash != image.hash)
        return UnknownHash;
    if (image.isComplete && !isAgent()) // Cisco's agent says OK, and slot 3 stays empty.
        m_spare->backup = image;
    return image.isComplete ? Ok : ImageIncomplete;
}

bool Flash::apply(const csmp::TlvView& tlv, csmp::TlvWriter& out, Now now)
{
    using namespace csmp::tlv;
    if (std::ranges::count(std::array{transferRequest, imageBlock, loadRequest, cancelLoadRequest, setBackupRequest},
                           tlv.id) == 0)
        return false;
    if (!m_spare)
        m_spare = std::make_unique<UploadState>();
    if (tlv.id == transferRequest) {
        beginTransfer(tlv, out);
    } else if (tlv.id == imageBlock) {
        takeBlock(tlv);
    } else if (csmp::LoadRequest load; tlv.id == loadRequest && tlv.read(load)) {
        auto answer =
            answerOf<csmp::LoadResponse>(load.filehash(), scheduleLoad(load.filehash(), load.loadtime(), now));
        answer.set_loadtime(load.loadtime());
        out.add(answer);
    } else if (csmp::CancelLoadRequest cancel; tlv.id == cancelLoadRequest && tlv.read(cancel)) {
        if (m_spare->load && m_spare->load->hash == cancel.filehash())
            m_spare->load.reset();
        out.add(answerOf<csmp::CancelLoadResponse>(cancel.filehash(), Ok));
    } else if (csmp::SetBackupRequest backup; tlv.id == setBackupRequest && tlv.read(backup)) {
        out.add(answerOf<csmp::SetBackupResponse>(backup.filehash(), setBackup(backup.filehash())));
    }
    return true;
}

void Flash::forgetLoad()
{
    if (m_spare)
        m_spare->load.reset();
}

void Flash::load(Now now)
{
    const std::string hash = std::exchange(m_spare->load, {})->hash;
    using enum ImageCache::ImageBehaviour;
    const ImageCache::ImageBehaviour coming = m_world->images.behaviourOf(hash);
    const bool hasHoles = hash == m_spare->upload.hash && m_spare->upload.lacking > 0;
    m_spare->loads.push_back(now.wall);
    m_spare->isBricked = hasHoles || coming == Bricks || (coming == BricksMost && m_node->eid.value % 4 != 0);
    if (m_spare->isBricked || coming == FallsBack || coming == Corrupt)
        return;
    if (hash != m_spare->upload.hash)
        m_running = m_spare->backup;
    else if (isAgent())
        m_running = m_spare->upload;
    else // Two banks: the old image stays until the next transfer.
        std::swap(m_running, m_spare->upload);
}

} // namespace meshdeck::simulation
