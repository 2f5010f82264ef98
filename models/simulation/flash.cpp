#include "models/simulation/flash.h"

#include "models/csmp/tlvs.pb.h"

#include <QCryptographicHash>

namespace meshdeck::simulation {

Flash::Flash(const Node& node) : m_node(&node)
{
    m_running.version = node.firmware;
    m_running.name = std::string(node.model->name) + '-' + m_running.version;
    m_running.hash = QCryptographicHash::hash(m_running.name, QCryptographicHash::Sha256).toStdString();
    m_running.size = 184'320;
}

void Flash::writeSlots(csmp::TlvWriter& out) const
{
    csmp::FirmwareImageInfo value;
    value.set_index(1);
    value.set_filehash(m_running.hash);
    value.set_filename(m_running.name);
    value.set_version(m_running.version);
    value.set_filesize(m_running.size);
    value.set_isrunning(true);
    value.mutable_hwinfo()->set_hwid(std::string(m_node->model->name));
    out.add(value);
    for (std::uint32_t index = 2; index <= 3 && m_node->model->profile == Profile::Cisco; ++index) {
        value.Clear();
        value.set_index(index);
        value.set_filehash(std::string(32, '\0'));
        out.add(value);
    }
}

} // namespace meshdeck::simulation
