#pragma once

#include <QLineEdit>

namespace meshdeck::ui {

/// The device filter in the top bar. It shows its text only on the pages that follow it.
class SearchField : public QLineEdit {
    Q_OBJECT

public:
    SearchField();

    [[nodiscard]] const QString& filter() const { return m_filter; }
    void setFilter(const QString& filter);
    /// While it does not apply, the field is empty and the filter is kept.
    void setApplies(bool applies);

Q_SIGNALS:
    void filterChanged(const QString& filter);

private:
    void takeText();
    void showFilter();
    void explain();

    QString m_filter;
    bool m_applies = false;
    bool m_isShowingFilter = false;
};

} // namespace meshdeck::ui
