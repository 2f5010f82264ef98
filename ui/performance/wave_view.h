#pragma once

#include "models/api/paths.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// The bits of a flow's latest packets, as they were on the wire, one step for each packet.
class WaveView : public QWidget {
    Q_OBJECT

public:
    WaveView();
    void setPackets(const api::FlowDetail& detail);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintLane(QPainter& painter, const QRectF& lane, bool isRequest, bool isSpin) const;

    std::vector<api::MarkedPacket> m_packets;
    bool m_hasSpin = true;
};

} // namespace meshdeck::ui
