#pragma once

#include "models/views/device_selection.h"

#include "models/api/fields.pb.h"
#include <QTableView>

namespace meshdeck::ui {

/// The live list. It tells its model which rows are in view, and remembers its columns.
class DeviceTableView : public QTableView {
    Q_OBJECT

public:
    explicit DeviceTableView(api::Client& client);
    ~DeviceTableView() override;
    Q_DISABLE_COPY_MOVE(DeviceTableView)

    [[nodiscard]] views::DeviceListModel& devices() const { return *m_model; }
    [[nodiscard]] views::DeviceSelection& selected() const { return *m_selection; }

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void setUpColumns();
    QAction* offerColumn(const QString& name);
    void offerProperties();
    void offerFields(const api::ListFields::Reply& added);
    void reportRowsInView();

    views::DeviceListModel* m_model;
    views::DeviceSelection* m_selection;
};

} // namespace meshdeck::ui
