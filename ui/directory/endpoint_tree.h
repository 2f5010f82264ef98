#pragma once

#include "models/api/directory.pb.h"
#include "models/views/fact_model.h"

#include <QTreeView>

namespace meshdeck::ui {

/// Sectors, their endpoints, and those's resources. What is open and what is chosen stays so as rows come and go.
class EndpointTree : public QTreeView {
    Q_OBJECT

public:
    /// Null where the row is above that level. Valid until the next `setSectors`.
    struct Row {
        const api::DirectorySector* sector = nullptr;
        const api::DirectoryEndpoint* endpoint = nullptr;
        const api::AskResource::Link* link = nullptr;
    };

    EndpointTree();

    /// With `opensUp`, as much is opened as fits.
    void setSectors(const api::BrowseDirectory::Reply& reply, bool opensUp);
    [[nodiscard]] Row rowAt(const QModelIndex& index) const;

Q_SIGNALS:
    void chosenChanged();

private:
    [[nodiscard]] QString keyOf(const QModelIndex& index) const;
    void visitRows(const QModelIndex& parent, const std::function<void(const QModelIndex&)>& visit) const;

    api::BrowseDirectory::Reply m_reply;
    views::FactModel* m_model;
    bool m_isUpdating = false;
};

} // namespace meshdeck::ui
