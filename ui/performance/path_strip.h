#pragma once

#include "models/api/paths.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// A flow's path from client to server, each segment in the colour of its health, with its loss and delay.
class PathStrip : public QWidget {
    Q_OBJECT

public:
    PathStrip();
    void setFlow(const api::Flow& flow);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] double nodeX(int node) const;
    void paintSegment(QPainter& painter, int index) const;
    void paintNode(QPainter& painter, int node) const;

    api::Flow m_flow;
};

} // namespace meshdeck::ui
