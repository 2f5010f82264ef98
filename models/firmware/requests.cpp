#include "models/firmware/requests.h"

#include "models/base/text.h"
#include "models/fleet/device.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::firmware {

Request& Request::matchGroup(std::uint32_t group)
{
    csmp::GroupMatch value;
    value.set_type(fleet::Groups::firmwareType);
    value.set_id(group);
    m_payload.add(value);
    return *this;
}

Request& Request::assignGroup(std::uint32_t group)
{
    csmp::GroupAssign value;
    value.set_type(fleet::Groups::firmwareType);
    value.set_id(group);
    m_payload.add(value);
    return *this;
}

Request& Request::transfer(std::uint32_t blockSize)
{
    constexpr qsizetype longestName = 40; // Characters: at most 120 bytes, and Cisco's agent has room for 128.
    csmp::TransferRequest value;
    value.mutable_hwinfo()->set_hwid(m_image.hardware()); // Also when empty: Cisco's agent crashes without it.
    if (!m_image.sub_hardware().empty())
        value.mutable_hwinfo()->set_vendorhwid(m_image.sub_hardware());
    value.set_filehash(m_image.hash());
    value.set_filename(toText(m_image.file_name()).left(longestName).toStdString());
    value.set_version(m_image.version());
    value.set_filesize(m_image.size());
    value.set_blocksize(blockSize);
    m_payload.add(value);
    return *this;
}

Request& Request::block(ByteView content, std::uint32_t number, std::uint32_t blockSize)
{
    csmp::ImageBlock value;
    value.set_filehash(m_image.hash());
    value.set_blocknum(number);
    value.set_blockdata(std::string(asText(content).substr(std::size_t{number} * blockSize, blockSize)));
    m_payload.add(value);
    return *this;
}

Request& Request::describe(std::initializer_list<csmp::TlvId> ids)
{
    csmp::DescriptionRequest value;
    for (const csmp::TlvId& id : ids)
        value.add_tlvid(id.toString());
    m_payload.add(value);
    return *this;
}

Request& Request::load(Instant time)
{
    csmp::LoadRequest value;
    value.set_filehash(m_image.hash());
    value.set_loadtime(static_cast<std::uint32_t>(unixSeconds(time)));
    m_payload.add(value);
    return *this;
}

Request& Request::cancelLoad()
{
    csmp::CancelLoadRequest value;
    value.set_filehash(m_image.hash());
    m_payload.add(value);
    return *this;
}

Request& Request::setBackup(ByteView hash)
{
    csmp::SetBackupRequest value;
    value.set_filehash(std::string(asText(hash)));
    m_payload.add(value);
    return *this;
}

} // namespace meshdeck::firmware
