#pragma once

#include "models/api/directory.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// This directory between its upstreams and its replicas, with the state of each link.
class ReplicationView : public QWidget {
public:
    ReplicationView();

    void setDirectory(const api::GetDirectory::Reply& directory);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    api::GetDirectory::Reply m_directory;
};

} // namespace meshdeck::ui
