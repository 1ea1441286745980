<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Railplan</name>
    <message>
        <source>No plan without short turns can be more than {percent:.1f}% better.</source>
        <translation>任何不含小交路的计划最多只能再改进 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>No plan can be more than {percent:.1f}% better.</source>
        <translation>任何计划最多只能再改进 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>This one is at least {percent:.1f}% better than any without short turns.</source>
        <translation>本计划比任何不含小交路的计划至少好 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>Bengaluru Purple Line</source>
        <translation>班加罗尔紫线</translation>
    </message>
    <message>
        <source>Xi&apos;an Line 1</source>
        <translation>西安地铁 1 号线</translation>
    </message>
    <message>
        <source>Service day</source>
        <translation>运营时间</translation>
    </message>
    <message>
        <source>Running time</source>
        <translation>区间运行时间</translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation>停站时间</translation>
    </message>
    <message>
        <source>Shortest headway</source>
        <translation>最小行车间隔</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>站台</translation>
    </message>
    <message>
        <source>Longest headway</source>
        <translation>最大行车间隔</translation>
    </message>
    <message>
        <source>First and last trains</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>Turnaround</source>
        <translation>折返</translation>
    </message>
    <message>
        <source>Turning tracks</source>
        <translation>折返线</translation>
    </message>
    <message>
        <source>Circulation</source>
        <translation>车底周转</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>车辆段</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>车底数量</translation>
    </message>
    <message>
        <source>{other} needs the platform at {station} while {trip} still stands there.</source>
        <translation>{trip} 仍停在{station}，{other} 就需要使用该站台。</translation>
    </message>
    <message>
        <source>{other} takes the platform at {station} {gap_s} after {trip} leaves it; it needs {needs_s}.</source>
        <translation>{trip} 离开{station}站台仅 {gap_s}，{other} 即进站；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} leaves {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 从{station}发车；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} overtakes {trip} on the way to {station}.</source>
        <translation>{other} 在开往{station}的区间内超越了 {trip}。</translation>
    </message>
    <message>
        <source>{other} reaches {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 到达{station}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} leaves {station} {gap_s} after {trip}; the longest gap allowed is {allowed_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 从{station}发车；允许的最大间隔为 {allowed_s}。</translation>
    </message>
    <message>
        <source>Units at {station}: {morning} in the morning, but {night} at night.</source>
        <translation>{station}的车底：早上 {morning} 列，晚上却是 {night} 列。</translation>
    </message>
    <message>
        <source>The plan uses {count} units; the fleet has {limit}.</source>
        <translation>计划使用 {count} 列车底，而可用车底只有 {limit} 列。</translation>
    </message>
    <message>
        <source>{trip} and {other} are in duty {duty} but have different units.</source>
        <translation>{trip} 和 {other} 同属任务 {duty}，车底却不同。</translation>
    </message>
    <message>
        <source>{trip} ends at {station}, but its train next runs {other} from {next}.</source>
        <translation>{trip} 终到{station}，其车底接着却要从{next}担当 {other}。</translation>
    </message>
    <message>
        <source>{trip} has no train: none turns for it at {station}, which has no depot.</source>
        <translation>{trip} 没有车底：{station}没有车辆段，也没有列车折返来担当它。</translation>
    </message>
    <message>
        <source>{trip} leaves its train at {station}, which has no depot.</source>
        <translation>{trip} 的车底停留在{station}，而该站没有车辆段。</translation>
    </message>
    <message>
        <source>Unit {unit} ends {trip} at {station}, but starts {other} at {next}.</source>
        <translation>车底 {unit} 在{station}结束 {trip}，却在{next}开始 {other}。</translation>
    </message>
    <message>
        <source>Unit {unit} starts {other} at {start}, before it ends {trip} at {end}.</source>
        <translation>车底 {unit} 于 {start} 开始 {other}，早于 {trip} 的结束时刻 {end}。</translation>
    </message>
    <message>
        <source>Unit {unit} has {gap_s} between {trip} and {other} to go into the depot at {station} and out again; it needs {needs_s}.</source>
        <translation>车底 {unit} 在 {trip} 与 {other} 之间只有 {gap_s} 进出{station}车辆段；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>The depot at {station} holds {count} units at {start}; it has room for {room}.</source>
        <translation>{station}车辆段在 {start} 停有 {count} 列车底，而车位只有 {room} 个。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} at {start}, before service starts at {end}.</source>
        <translation>{trip} 于 {start} 从{station}发车，早于运营开始时刻 {end}。</translation>
    </message>
    <message>
        <source>{trip} reaches {station} at {end}, after service ends at {start}.</source>
        <translation>{trip} 于 {end} 到达{station}，晚于运营结束时刻 {start}。</translation>
    </message>
    <message>
        <source>{trip} runs from {station} to {next} in {takes_s}; it needs {needs_s}.</source>
        <translation>{trip} 从{station}到{next}用时 {takes_s}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; with {people:,.0f} passengers getting on and off it needs {needs_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；有 {people:,.0f} 人上下车，至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; it needs {needs_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>No train runs all day.</source>
        <translation>全天没有列车运行。</translation>
    </message>
    <message>
        <source>The first train, {trip}, leaves at {end}; one must leave by {start}.</source>
        <translation>首班车 {trip} 于 {end} 发车；最迟须在 {start} 发车。</translation>
    </message>
    <message>
        <source>The last train, {trip}, arrives at {start}; one must run until {due}.</source>
        <translation>末班车 {trip} 于 {start} 到达；须有列车运行至 {due}。</translation>
    </message>
    <message>
        <source>{trip} turns at {station} in {takes_s}; it needs {needs_s}.</source>
        <translation>{trip} 在{station}折返用时 {takes_s}；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} leaves {station} {takes_s} before its train, {trip}, arrives.</source>
        <translation>{other} 从{station}发车时，其车底 {trip} 还要过 {takes_s} 才到达。</translation>
    </message>
    <message>
        <source>{trip} finds no free track at {station} at {start}: {count} trains are there, with room for {tracks}.</source>
        <translation>{trip} 于 {start} 在{station}没有空闲折返线：该处有 {count} 列车，只能容纳 {tracks} 列。</translation>
    </message>
    <message>
        <source>{trip} starts or ends at {station}, where trains cannot turn.</source>
        <translation>{trip} 在{station}始发或终到，而该站不能折返。</translation>
    </message>
    <message>
        <source>The times of {trip} would run backwards at {station}. Half past midnight is 24:30.</source>
        <translation>{trip} 的时刻会在{station}倒退。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Demand may have at most {limit:,} rows.</source>
        <translation>客流最多可有 {limit:,} 行。</translation>
    </message>
    <message>
        <source>The interval must end after it starts. Half past midnight is 24:30.</source>
        <translation>客流时段的结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>There is already an interval {interval}.</source>
        <translation>客流时段 {interval} 已存在。</translation>
    </message>
    <message>
        <source>Add an interval or the day&apos;s periods first.</source>
        <translation>请先添加客流时段或全天的运营时段。</translation>
    </message>
    <message>
        <source>{other} does not leave after {trip}.</source>
        <translation>{other} 的发车不在 {trip} 之后。</translation>
    </message>
    <message>
        <source>Choose a time after {start} and before {end}.</source>
        <translation>请选择晚于 {start} 且早于 {end} 的时刻。</translation>
    </message>
    <message>
        <source>Service must end after it starts. Half past midnight is 24:30.</source>
        <translation>运营结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Nothing changed: these times allow no better duties.</source>
        <translation>没有变化：按现有时刻无法编出更好的任务。</translation>
    </message>
    <message>
        <source>Conflicts: {before:,} → {after:,}.</source>
        <translation>冲突：{before:,} → {after:,}。</translation>
    </message>
    <message>
        <source>Duties rebuilt.</source>
        <translation>任务已重编。</translation>
    </message>
    <message>
        <source>Turns changed: {count:,}.</source>
        <translation>改变的折返：{count:,} 处。</translation>
    </message>
    <message>
        <source>Duties: {before:,} → {after:,}.</source>
        <translation>任务：{before:,} → {after:,}。</translation>
    </message>
    <message>
        <source>Units: {before:,} → {after:,}.</source>
        <translation>车底：{before:,} → {after:,}。</translation>
    </message>
    <message>
        <source>A trip that you have just moved was kept as it is. Repair again to let it move too.</source>
        <translation>您刚移动的车次保持不变。再次修复即可允许它也移动。</translation>
    </message>
    <message>
        <source>Pinned trips keep their times. Unpin them to let Repair move them.</source>
        <translation>锁定的车次保持原时刻。解锁后修复才能移动它们。</translation>
    </message>
    <message>
        <source>Shifts cannot make up for too few units or depot places. Change the limit, delete trips, or Re-optimise.</source>
        <translation>调整时刻无法弥补车底或车辆段车位的不足。请修改上限、删除车次或重新优化。</translation>
    </message>
    <message>
        <source>Shifts cannot change where trips start and end. Add or delete trips, give the station a depot or turning tracks, or Re-optimise.</source>
        <translation>调整时刻无法改变车次的起讫站。请增删车次，为该站设置车辆段或折返线，或重新优化。</translation>
    </message>
    <message>
        <source>No shifts were found that clear this and break nothing else. Add or delete a trip here, or Re-optimise.</source>
        <translation>找不到既能消除此冲突又不引起新冲突的调整。请在此处增删车次，或重新优化。</translation>
    </message>
    <message>
        <source>There are no conflicts to repair.</source>
        <translation>没有需要修复的冲突。</translation>
    </message>
    <message>
        <source>Repair changed nothing.</source>
        <translation>修复未作任何改动。</translation>
    </message>
    <message>
        <source>Moved {trip} by up to {shift}.</source>
        <translation>已移动 {trip}，最多 {shift}。</translation>
    </message>
    <message>
        <source>Moved {count:,} trips by up to {shift} ({trip}).</source>
        <translation>已移动 {count:,} 个车次，最多 {shift}（{trip}）。</translation>
    </message>
    <message>
        <source>Deleted {trips}, which had no trip the other way.</source>
        <translation>已删除 {trips}，因其没有对应的反向车次。</translation>
    </message>
    <message>
        <source>Some duties went to other units.</source>
        <translation>部分任务改由其他车底担当。</translation>
    </message>
    <message>
        <source>Cost {change:+,}.</source>
        <translation>成本 {change:+,}。</translation>
    </message>
    <message>
        <source>Not cleared: {conflict}</source>
        <translation>未能消除：{conflict}</translation>
    </message>
    <message>
        <source>{count:,} not cleared, such as: {conflict}</source>
        <translation>有 {count:,} 处未能消除，例如：{conflict}</translation>
    </message>
    <message>
        <source>Station {number}</source>
        <translation>车站 {number}</translation>
    </message>
    <message>
        <source>{count} stations were renamed; their demand and trips follow.</source>
        <translation>已重命名 {count} 个车站，相关客流和车次随之更新。</translation>
    </message>
    <message>
        <source>Trips now call at {station}, so far with no time to stand.</source>
        <translation>各车次现已停靠{station}，但尚无停站时间。</translation>
    </message>
    <message>
        <source>None of the allowed short routes is left, so short turns are off.</source>
        <translation>允许的小交路已不存在，因此已关闭小交路。</translation>
    </message>
    <message>
        <source>Distances and running times stayed in their rows.</source>
        <translation>里程和区间运行时间仍留在原来的行。</translation>
    </message>
    <message>
        <source>The timetable is kept, but it no longer fits the line.</source>
        <translation>时刻表已保留，但与线路不再相符。</translation>
    </message>
    <message>
        <source>A trip must end at a different station from where it starts.</source>
        <translation>车次的终到站须不同于始发站。</translation>
    </message>
    <message>
        <source>sheet {name}</source>
        <translation>工作表 {name}</translation>
    </message>
    <message>
        <source>cell {name}</source>
        <translation>单元格 {name}</translation>
    </message>
    <message>
        <source>… and {count} more.</source>
        <translation>……另有 {count} 项。</translation>
    </message>
    <message>
        <source>There is not enough room on the disk. Free some, or save somewhere else.</source>
        <translation>磁盘空间不足。请清理磁盘，或保存到别处。</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>其所在文件夹不存在。</translation>
    </message>
    <message>
        <source>A folder cannot be made here: there is a file of this name.</source>
        <translation>无法在此创建文件夹：已有同名文件。</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file. Choose another name.</source>
        <translation>这是文件夹或设备，不是文件。请另选名称。</translation>
    </message>
    <message>
        <source>It cannot be written: it is open in another program, or it or its folder is read-only. Close it there, or save somewhere else.</source>
        <translation>无法写入：文件已在其他程序中打开，或文件及其文件夹为只读。请先关闭该文件，或保存到别处。</translation>
    </message>
    <message>
        <source>It cannot be written: {reason}.</source>
        <translation>无法写入：{reason}。</translation>
    </message>
    <message>
        <source>It lacks the column {name}.</source>
        <translation>缺少 {name} 列。</translation>
    </message>
    <message>
        <source>It has more than {limit:,} rows to read.</source>
        <translation>需要读取的行数超过 {limit:,}。</translation>
    </message>
    <message>
        <source>Line {line}: {message}</source>
        <translation>第 {line} 行：{message}</translation>
    </message>
    <message>
        <source>This is not a whole GTFS feed: {name} is missing or empty.</source>
        <translation>GTFS 数据不完整：{name} 缺失或为空。</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than {limit:,} MB.</source>
        <translation>解压后超过 {limit:,} MB。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>该文件不存在。</translation>
    </message>
    <message>
        <source>It cannot be read: {reason}.</source>
        <translation>无法读取：{reason}。</translation>
    </message>
    <message>
        <source>It cannot be unpacked: it is damaged, encrypted or not a zip file.</source>
        <translation>无法解压：文件已损坏、已加密或不是 zip 文件。</translation>
    </message>
    <message>
        <source>It is not a well-formed table: {reason}</source>
        <translation>表格格式有误：{reason}</translation>
    </message>
    <message>
        <source>The feed has neither calendar.txt nor calendar_dates.txt.</source>
        <translation>该数据既没有 calendar.txt，也没有 calendar_dates.txt。</translation>
    </message>
    <message>
        <source>Each weekday must be 0 or 1.</source>
        <translation>星期各列须为 0 或 1。</translation>
    </message>
    <message>
        <source>exception_type must be 1 or 2.</source>
        <translation>exception_type 须为 1 或 2。</translation>
    </message>
    <message>
        <source>“{text}” is not a date such as 20260131.</source>
        <translation>“{text}”不是形如 20260131 的日期。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in feet.</source>
        <translation>数据中的距离按英尺计。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in metres.</source>
        <translation>数据中的距离按米计。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in kilometres.</source>
        <translation>数据中的距离按千米计。</translation>
    </message>
    <message>
        <source>The feed&apos;s distances are taken to be in miles.</source>
        <translation>数据中的距离按英里计。</translation>
    </message>
    <message>
        <source>Distances are measured along the route&apos;s shape.</source>
        <translation>距离沿线路走向量取。</translation>
    </message>
    <message>
        <source>Distances are straight lines between the stations, so a little short.</source>
        <translation>距离取车站之间的直线距离，因此略短。</translation>
    </message>
    <message>
        <source>The feed gives no length for {count} sections. They are guessed: correct them.</source>
        <translation>数据未给出 {count} 个区间的长度，现为估计值，请更正。</translation>
    </message>
    <message>
        <source>It lists no routes.</source>
        <translation>其中未列出任何线路。</translation>
    </message>
    <message>
        <source>Route {route} does not run on {date}. It runs between {first} and {last}; the nearest date is {nearest}.</source>
        <translation>线路 {route} 在 {date} 不运营。其运营日期为 {first} 至 {last}，最近的日期是 {nearest}。</translation>
    </message>
    <message>
        <source>Route {route} has no trips on any date.</source>
        <translation>线路 {route} 在任何日期都没有车次。</translation>
    </message>
    <message>
        <source>There is no route with the id “{route}”. Among the feed&apos;s {count:,} are: {routes}.</source>
        <translation>没有编号为“{route}”的线路。数据共有 {count:,} 条线路，包括：{routes}。</translation>
    </message>
    <message>
        <source>Turning tracks are assumed where trips start or end, as many as they need: {stations}.</source>
        <translation>假定车次始发或终到的车站设有所需数量的折返线：{stations}。</translation>
    </message>
    <message>
        <source>A depot without limit is assumed where duties start or end: {stations}.</source>
        <translation>假定任务开始或结束的车站设有车位不限的车辆段：{stations}。</translation>
    </message>
    <message>
        <source>The shortest headway is taken as {headway} and the shortest turnaround as {turnaround}. Capacity, costs and depot runs are Railplan&apos;s defaults, and a feed has no demand.</source>
        <translation>最小行车间隔取 {headway}，最短折返时间取 {turnaround}。定员、成本和出入段时间采用 Railplan 的默认值；GTFS 数据不含客流。</translation>
    </message>
    <message>
        <source>A line may have at most {limit} stations.</source>
        <translation>一条线路最多可有 {limit} 个车站。</translation>
    </message>
    <message>
        <source>Trips call at “{stop}”, which is not listed.</source>
        <translation>有车次停靠“{stop}”，但该站未列出。</translation>
    </message>
    <message>
        <source>The coordinates are not a latitude and a longitude.</source>
        <translation>坐标不是有效的纬度和经度。</translation>
    </message>
    <message>
        <source>The operator&apos;s name is needed.</source>
        <translation>需要填写运营单位名称。</translation>
    </message>
    <message>
        <source>The operator&apos;s web address is needed, with https:// in front.</source>
        <translation>需要填写运营单位的网址，以 https:// 开头。</translation>
    </message>
    <message>
        <source>The line&apos;s time zone is needed, written like Asia/Kolkata.</source>
        <translation>需要填写线路所在时区，写法如 Asia/Shanghai。</translation>
    </message>
    <message>
        <source>The first date of service is needed.</source>
        <translation>需要填写运营的起始日期。</translation>
    </message>
    <message>
        <source>The last date of service is needed.</source>
        <translation>需要填写运营的截止日期。</translation>
    </message>
    <message>
        <source>The last date must not be before the first.</source>
        <translation>截止日期不得早于起始日期。</translation>
    </message>
    <message>
        <source>None of the dates falls on a chosen day of the week.</source>
        <translation>这些日期中没有一天属于所选的星期。</translation>
    </message>
    <message>
        <source>Left out for calling at fewer than two stations ({count}): {trips}.</source>
        <translation>因停靠不足两站而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for having no time at the first or last stop ({count}): {trips}.</source>
        <translation>因首站或末站没有时刻而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>Left out for running later than 48:00 ({count}): {trips}.</source>
        <translation>因运行晚于 48:00 而未导入（{count}）：{trips}。</translation>
    </message>
    <message>
        <source>All trips go one way; the feed may list the other way as another route.</source>
        <translation>所有车次都是同一方向；数据可能把另一方向列为另一条线路。</translation>
    </message>
    <message>
        <source>{count:,} blank times are filled in by distance.</source>
        <translation>有 {count:,} 个空缺时刻已按距离补齐。</translation>
    </message>
    <message>
        <source>{count:,} trips are spelled out from the feed&apos;s frequencies.</source>
        <translation>已按数据中的发车频率展开 {count:,} 个车次。</translation>
    </message>
    <message>
        <source>Each trip needs a trip_id of its own.</source>
        <translation>每个车次须有唯一的 trip_id。</translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation>“{text}”不是数字。</translation>
    </message>
    <message>
        <source>“{text}” is not a time such as 07:30 or 24:05:30.</source>
        <translation>“{text}”不是形如 07:30 或 24:05:30 的时刻。</translation>
    </message>
    <message>
        <source>Each call of a trip needs a stop_sequence of its own.</source>
        <translation>同一车次的每次停站须有唯一的 stop_sequence。</translation>
    </message>
    <message>
        <source>It needs a start, a later end and a headway of 1 s or more.</source>
        <translation>需要开始时刻、晚于它的结束时刻，以及不小于 1 秒的间隔。</translation>
    </message>
    <message>
        <source>A timetable may have at most {limit:,} trips.</source>
        <translation>一张时刻表最多可有 {limit:,} 个车次。</translation>
    </message>
    <message>
        <source>These stations need a latitude and longitude: {names}.</source>
        <translation>以下车站需要纬度和经度：{names}。</translation>
    </message>
    <message>
        <source>There is no timetable to export.</source>
        <translation>没有可导出的时刻表。</translation>
    </message>
    <message>
        <source>The times of {trip} run backwards.</source>
        <translation>{trip} 的时刻出现倒退。</translation>
    </message>
    <message>
        <source>Duty {duty} starts {other} before it has finished {trip}.</source>
        <translation>任务 {duty} 尚未完成 {trip} 就开始了 {other}。</translation>
    </message>
    <message>
        <source>It cannot be read, and is left out. {reason}</source>
        <translation>无法读取，已略过。{reason}</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Date or day type</source>
        <translation>日期或日类型</translation>
    </message>
    <message>
        <source>The matrix at {cell} names no period and is left out.</source>
        <translation>位于 {cell} 的矩阵未注明时段，已略过。</translation>
    </message>
    <message>
        <source>The smaller matrix at {cell} is left out.</source>
        <translation>位于 {cell} 的较小矩阵已略过。</translation>
    </message>
    <message>
        <source>Evenly</source>
        <translation>均匀分布</translation>
    </message>
    <message>
        <source>With morning and evening peaks</source>
        <translation>带早晚高峰</translation>
    </message>
    <message>
        <source>Like the scenario&apos;s present demand</source>
        <translation>参照本方案现有客流</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>The table gives no times, so it is spread evenly from {start} to {end}.</source>
        <translation>表中没有时间，因此均匀分布在 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>The table is spread by the profile from {start} to {end}.</source>
        <translation>已按客流分布曲线分配到 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>The profile has nobody travelling from {start} to {end}.</source>
        <translation>客流分布曲线在 {start} 至 {end} 没有客流。</translation>
    </message>
    <message>
        <source>The interval must end after it starts.</source>
        <translation>客流时段的结束须晚于开始。</translation>
    </message>
    <message>
        <source>A row for each station pair and time</source>
        <translation>每个起讫对和时间一行</translation>
    </message>
    <message>
        <source>A row for each pair, a column for each period</source>
        <translation>每个起讫对一行，每个时段一列</translation>
    </message>
    <message>
        <source>Matrix of stations</source>
        <translation>车站矩阵</translation>
    </message>
    <message>
        <source>The table has its own times, so it is not spread over other ones.</source>
        <translation>表中自带时间，因此不再分配到其他时间。</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Passengers</source>
        <translation>乘客</translation>
    </message>
    <message>
        <source>The table has no header. Column {origin} is taken as the origin and {destination} as the destination.</source>
        <translation>表格没有表头。将 {origin} 列作为起点，{destination} 列作为终点。</translation>
    </message>
    <message>
        <source>No column is headed by a period such as 07:00-08:00.</source>
        <translation>没有以时段（如 07:00-08:00）为标题的列。</translation>
    </message>
    <message>
        <source>The interval must end after it starts, and by 48:00.</source>
        <translation>客流时段的结束须晚于开始，且不晚于 48:00。</translation>
    </message>
    <message>
        <source>{text} cannot be a number of passengers.</source>
        <translation>{text} 不能作为乘客人数。</translation>
    </message>
    <message>
        <source>Start or hour</source>
        <translation>开始时刻或小时</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>车站</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>客流</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>时刻表</translation>
    </message>
    <message>
        <source>A whole scenario</source>
        <translation>完整方案</translation>
    </message>
    <message>
        <source>GTFS feed</source>
        <translation>GTFS 数据</translation>
    </message>
    <message>
        <source>Trips that the timetable already has are not added: {count}.</source>
        <translation>时刻表中已有的车次未重复添加：{count} 个。</translation>
    </message>
    <message>
        <source>The cell is empty, but a station is needed.</source>
        <translation>单元格为空，但此处需要车站。</translation>
    </message>
    <message>
        <source>“{name}” is not a station. Is it “{match}”?</source>
        <translation>“{name}”不是车站。是否指“{match}”？</translation>
    </message>
    <message>
        <source>“{name}” is not among the stations.</source>
        <translation>车站中没有“{name}”。</translation>
    </message>
    <message>
        <source>{count} stations: {names}.</source>
        <translation>{count} 个车站：{names}。</translation>
    </message>
    <message>
        <source>{count} periods, from {start} to {end}.</source>
        <translation>{count} 个时段，{start} 至 {end}。</translation>
    </message>
    <message>
        <source>{count} parameters.</source>
        <translation>{count} 个参数。</translation>
    </message>
    <message>
        <source>No plan without empty runs can be more than {percent:.1f}% better.</source>
        <translation>任何不含空驶的计划最多只能再改进 {percent:.1f}%。</translation>
    </message>
    <message>
        <source>Regularity costs at most {percent:.1f}%: no plan without short turns, however irregular, can save more.</source>
        <translation>规律开行的代价至多为 {percent:.1f}%：任何不含小交路的计划，无论多不规律，都无法节省更多。</translation>
    </message>
    <message>
        <source>Regularity costs at most {percent:.1f}%: no plan, however irregular, can save more.</source>
        <translation>规律开行的代价至多为 {percent:.1f}%：任何计划，无论多不规律，都无法节省更多。</translation>
    </message>
    <message>
        <source>Purple Line, with an operator&apos;s rules</source>
        <translation>紫线（含运营单位规则）</translation>
    </message>
    <message>
        <source>Span of service</source>
        <translation>运营起止</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕量</translation>
    </message>
    <message>
        <source>Longest dwell</source>
        <translation>最长停站</translation>
    </message>
    <message>
        <source>Load ceiling</source>
        <translation>满载率上限</translation>
    </message>
    <message>
        <source>Depot headway</source>
        <translation>出入段间隔</translation>
    </message>
    <message>
        <source>Train-km limit</source>
        <translation>列车公里上限</translation>
    </message>
    <message>
        <source>{other} comes out of the depot at {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 从{station}车辆段出段；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{other} goes into the depot at {station} {gap_s} after {trip}; it needs {needs_s}.</source>
        <translation>{other} 比 {trip} 晚 {gap_s} 进入{station}车辆段；至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{count} units are stabled at {station} at {start}, with room for {room}.</source>
        <translation>{station}在 {start} 驻车 {count} 列，而驻车位只有 {room} 个。</translation>
    </message>
    <message>
        <source>Every train of the day runs empty.</source>
        <translation>全天所有列车都是空驶。</translation>
    </message>
    <message>
        <source>No train takes passengers from {station} to {next}.</source>
        <translation>从{station}到{next}没有载客列车。</translation>
    </message>
    <message>
        <source>The first train from {station} to {towards}, {trip}, leaves at {end}; one is promised by {start}.</source>
        <translation>{station}开往{towards}的首班车 {trip} 于 {end} 发车；承诺不晚于 {start}。</translation>
    </message>
    <message>
        <source>The last train from {station} to {towards}, {trip}, leaves at {start}; one is promised at {end} or later.</source>
        <translation>{station}开往{towards}的末班车 {trip} 于 {start} 发车；承诺不早于 {end}。</translation>
    </message>
    <message>
        <source>No train goes from {station} to {towards}; one is promised for {start}.</source>
        <translation>没有从{station}开往{towards}的列车；承诺的时刻为 {start}。</translation>
    </message>
    <message>
        <source>The trains run {km:,.1f} km in all; the limit is {limit:,.1f} km.</source>
        <translation>列车共走行 {km:,.1f} km，上限为 {limit:,.1f} km。</translation>
    </message>
    <message>
        <source>{trip} takes a stabled train at {station}, but unit {unit} has run before.</source>
        <translation>{trip} 使用{station}的驻车车底，但车底 {unit} 此前已经运行过。</translation>
    </message>
    <message>
        <source>{trip} stables its train at {station}, but unit {unit} runs again that day.</source>
        <translation>{trip} 的车底在{station}驻车，但车底 {unit} 当天还要运行。</translation>
    </message>
    <message>
        <source>{trip} runs from {station} to {next} in {takes_s}; with the running margin it needs {needs_s}.</source>
        <translation>{trip} 从{station}到{next}用时 {takes_s}；计入运行裕量后至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; with the dwell margin on its {people:,.0f} passengers it needs {needs_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；有 {people:,.0f} 人上下车，计入停站裕量后至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} {takes_s} before its train arrives.</source>
        <translation>{trip} 从{station}发车时，其车底还要过 {takes_s} 才到达。</translation>
    </message>
    <message>
        <source>{trip} stands at {station} for {takes_s}; the longest dwell allowed is {allowed_s}.</source>
        <translation>{trip} 在{station}停站 {takes_s}；允许的最长停站为 {allowed_s}。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} at {start} with {people:,} passengers; the load ceiling is {allowed:,}.</source>
        <translation>{trip} 于 {start} 从{station}发车，载客 {people:,} 人；按满载率上限最多 {allowed:,} 人。</translation>
    </message>
    <message>
        <source>{trip} turns at {station} in {takes_s}; with the turning margin it needs {needs_s}.</source>
        <translation>{trip} 在{station}折返用时 {takes_s}；计入折返裕量后至少需要 {needs_s}。</translation>
    </message>
    <message>
        <source>A band may repeat at most {limit} routes.</source>
        <translation>一个开行时段最多可循环 {limit} 个交路。</translation>
    </message>
    <message>
        <source>whole line</source>
        <translation>全程</translation>
    </message>
    <message>
        <source>Give a time between {start} and {end}.</source>
        <translation>请输入 {start} 至 {end} 之间的时刻。</translation>
    </message>
    <message>
        <source>Joined, they would overlap the band {band}. Select that one too.</source>
        <translation>合并后会与开行时段 {band} 重叠。请把它也选上。</translation>
    </message>
    <message>
        <source>A band must end after it starts. Half past midnight is 24:30.</source>
        <translation>开行时段的结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Finish the stations and the periods first.</source>
        <translation>请先填好车站和时段。</translation>
    </message>
    <message>
        <source>Enter the stations first.</source>
        <translation>请先输入车站。</translation>
    </message>
    <message>
        <source>The first train from {station} cannot leave before service starts at {opens}.</source>
        <translation>{station}的首班车不能早于运营开始时刻 {opens} 发车。</translation>
    </message>
    <message>
        <source>The last train from {station} must leave by {latest} to reach {towards} before service ends at {closes}. Promise an earlier one, or end the day later.</source>
        <translation>{station}的末班车最迟须在 {latest} 发车，才能在 {closes} 运营结束前到达{towards}。请提前末班车，或推迟运营结束时间。</translation>
    </message>
    <message>
        <source>{trip} ends at {station}, and {other} does not start there.</source>
        <translation>{trip} 终到{station}，而 {other} 并非从该站始发。</translation>
    </message>
    <message>
        <source>Shifts do not save train-km. Delete or shorten trips, raise the limit, or Re-optimise.</source>
        <translation>调整时刻无法减少列车公里。请删除或缩短车次、提高上限，或重新优化。</translation>
    </message>
    <message>
        <source>The trips that would clear this do not fit within the train-km limit. Raise it, delete other trips, or Re-optimise.</source>
        <translation>消除此冲突所需的车次会超出列车公里上限。请提高上限、删除其他车次，或重新优化。</translation>
    </message>
    <message>
        <source>Clearing this takes more units than the fleet has. Raise the limit, delete trips, or Re-optimise.</source>
        <translation>消除此冲突所需的车底超过了车底上限。请提高上限、删除车次，或重新优化。</translation>
    </message>
    <message>
        <source>Evening out the gaps does not bring every train under the load ceiling. Add trips at that time or just before, raise the ceiling, or Re-optimise.</source>
        <translation>调匀行车间隔后仍有列车超过满载率上限。请在该时刻或稍早加开车次、提高上限，或重新优化。</translation>
    </message>
    <message>
        <source>The stop needs more than the longest dwell. Raise that, add trips to share the passengers, or Re-optimise.</source>
        <translation>此次停站所需时间超过最长停站。请放宽该值、加开车次分担客流，或重新优化。</translation>
    </message>
    <message>
        <source>No train can keep this promise within the service day. Change it, or lengthen the day.</source>
        <translation>运营时间内没有列车能满足此首末班车时刻。请修改该时刻，或延长运营时间。</translation>
    </message>
    <message>
        <source>Added in service: {trips}.</source>
        <translation>已添加载客车次：{trips}。</translation>
    </message>
    <message>
        <source>Added as empty runs, to bring trains into place: {trips}.</source>
        <translation>已添加空驶车次，以便车底就位：{trips}。</translation>
    </message>
    <message>
        <source>Deleted empty runs that are no longer needed: {trips}.</source>
        <translation>已删除不再需要的空驶车次：{trips}。</translation>
    </message>
    <message>
        <source>First and last trains named a deleted station, and have changed.</source>
        <translation>首末班车涉及已删除的车站，已随之更改。</translation>
    </message>
    <message>
        <source>From station</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>One end of the route. A band&apos;s rows repeat in order.</source>
        <translation>交路的一端。同一开行时段的各行按顺序循环。</translation>
    </message>
    <message>
        <source>To station</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Running times and dwells are the shortest of any passenger trip, and each period&apos;s longest headway is the longest that is run in it.</source>
        <translation>区间运行时间和停站时间取各载客车次中的最短值，各时段的最大行车间隔取该时段实际的最大值。</translation>
    </message>
    <message>
        <source>Trips on which nobody may board are empty runs: {count:,}.</source>
        <translation>不允许乘客上车的车次按空驶处理：{count:,} 个。</translation>
    </message>
    <message>
        <source>Every trip is an empty run, so there is nothing to publish.</source>
        <translation>所有车次都是空驶，没有可发布的内容。</translation>
    </message>
    <message>
        <source>Trains towards {station} have several pairs of columns. Keep those of one day.</source>
        <translation>开往{station}的列车有多组首末班车列。请只保留同一天的。</translation>
    </message>
    <message>
        <source>At {station} the last train ({last}) is earlier than the first ({first}).</source>
        <translation>{station}的末班车（{last}）早于首班车（{first}）。</translation>
    </message>
    <message>
        <source>Service plan</source>
        <translation>开行方案</translation>
    </message>
    <message>
        <source>“{text}” is read as towards {name}.</source>
        <translation>已将“{text}”读作开往{name}。</translation>
    </message>
    <message>
        <source>The stations that were already there keep their values of {names}.</source>
        <translation>原有车站保留以下各项的值：{names}。</translation>
    </message>
    <message>
        <source>There is no column of dwells, so new stations get {seconds:g} s.</source>
        <translation>没有停站时间列，因此新车站取 {seconds:g} 秒。</translation>
    </message>
    <message>
        <source>There is no column of load ceilings. A period keeps the ceiling that its hours had, or has none if they had several.</source>
        <translation>没有满载率上限列。各时段沿用其时间范围内原有的上限；原来有多个上限的则不设上限。</translation>
    </message>
    <message>
        <source>The timetable changes only when the day is built from this plan.</source>
        <translation>按此开行方案生成之后，时刻表才会改变。</translation>
    </message>
    <message>
        <source>The stations are taken from the demand. Check their order, and fill them in.</source>
        <translation>车站取自客流数据。请核对顺序并补全信息。</translation>
    </message>
    <message>
        <source>This demand is already there. Adding it again doubles it.</source>
        <translation>这份客流已经存在，再次添加会使其加倍。</translation>
    </message>
    <message>
        <source>These trips all run one way. Is the other direction on another sheet?</source>
        <translation>这些车次都是同一方向。另一方向是否在其他工作表中？</translation>
    </message>
    <message>
        <source>The duties of the trips that are already there are built anew.</source>
        <translation>已有车次的任务将重新编制。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit of measure</source>
        <translation>计量单位</translation>
    </message>
    <message>
        <source>{name} is given more than once.</source>
        <translation>{name} 重复出现。</translation>
    </message>
    <message>
        <source>These parameters take their defaults: {values}.</source>
        <translation>以下参数采用默认值：{values}。</translation>
    </message>
    <message>
        <source>The parameter has no name.</source>
        <translation>参数没有名称。</translation>
    </message>
    <message>
        <source>There is no parameter “{name}”. Is it {match}?</source>
        <translation>没有参数“{name}”。是否指 {match}？</translation>
    </message>
    <message>
        <source>There is no parameter “{name}”. There are: {all}.</source>
        <translation>没有参数“{name}”。可用参数：{all}。</translation>
    </message>
    <message>
        <source>There are no periods under the header.</source>
        <translation>表头下没有时段。</translation>
    </message>
    <message>
        <source>One text file is not a scenario. Give the folder that holds stations.csv, periods.csv, demand.csv and parameters.csv, or a workbook with those sheets.</source>
        <translation>单个文本文件不构成方案。请选择包含 stations.csv、periods.csv、demand.csv 和 parameters.csv 的文件夹，或含有这些工作表的工作簿。</translation>
    </message>
    <message>
        <source>A scenario needs sheets called {missing}. This workbook has: {names}.</source>
        <translation>方案需要名为 {missing} 的工作表。此工作簿中有：{names}。</translation>
    </message>
    <message>
        <source>The folder cannot be read: {reason}.</source>
        <translation>无法读取文件夹：{reason}。</translation>
    </message>
    <message>
        <source>The folder has no {files}.</source>
        <translation>文件夹中没有 {files}。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Route, in one cell</source>
        <translation>交路（写在一格内）</translation>
    </message>
    <message>
        <source>Calls of an express</source>
        <translation>快车停靠站</translation>
    </message>
    <message>
        <source>The headways have no unit, and are read as minutes: {text} in cell {cell} is {seconds} s.</source>
        <translation>行车间隔没有单位，按分钟读取：单元格 {cell} 的 {text} 即 {seconds} 秒。</translation>
    </message>
    <message>
        <source>The headway {text} in cell {cell} is read as decimal minutes: {duration}, or {seconds} s.</source>
        <translation>单元格 {cell} 的行车间隔 {text} 按带小数的分钟读取：{duration}，即 {seconds} 秒。</translation>
    </message>
    <message>
        <source>The headway {text} in cell {cell} is read as hours and minutes: {seconds} s.</source>
        <translation>单元格 {cell} 的行车间隔 {text} 按时和分读取：{seconds} 秒。</translation>
    </message>
    <message>
        <source>“{title}” counts trains. Give the time between them instead.</source>
        <translation>“{title}”是列车数。请改为填写行车间隔。</translation>
    </message>
    <message>
        <source>The other headways are in seconds. If {text} means minutes, write {text} min.</source>
        <translation>其他行车间隔都以秒为单位。如果 {text} 指分钟，请写作 {text} min。</translation>
    </message>
    <message>
        <source>There are no bands under the header.</source>
        <translation>表头下没有开行时段。</translation>
    </message>
    <message>
        <source>A service plan has at most {n:,} rows.</source>
        <translation>开行方案最多可有 {n:,} 行。</translation>
    </message>
    <message>
        <source>The cell is empty, but a headway is needed.</source>
        <translation>单元格为空，但此处需要行车间隔。</translation>
    </message>
    <message>
        <source>A route needs both its stations, or neither for the whole line.</source>
        <translation>交路须填写两端车站；都不填表示全程。</translation>
    </message>
    <message>
        <source>Row {row} has no direction, and takes that of its band&apos;s first row.</source>
        <translation>第 {row} 行没有方向，沿用其开行时段第一行的方向。</translation>
    </message>
    <message>
        <source>Row {row} is empty and is left out. For a train over the whole line, name its stations.</source>
        <translation>第 {row} 行为空，已略过。如指全程列车，请写明两端车站。</translation>
    </message>
    <message>
        <source>“{text}” is not a band such as 07:00-09:30.</source>
        <translation>“{text}”不是形如 07:00-09:30 的开行时段。</translation>
    </message>
    <message>
        <source>“{text}” is not a direction. Write up for trains towards the line&apos;s last station, down for the others, or nothing for both.</source>
        <translation>“{text}”不是方向。开往线路末站的请写“上行”，反向的写“下行”，双向则留空。</translation>
    </message>
    <message>
        <source>{file} is read as {encoding}.</source>
        <translation>{file} 按{encoding}读取。</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>车站</translation>
    </message>
    <message>
        <source>Distance between stations</source>
        <translation>站间距</translation>
    </message>
    <message>
        <source>There are no stations under the header.</source>
        <translation>表头下没有车站。</translation>
    </message>
    <message>
        <source>These columns are missing and taken as 0: {names}.</source>
        <translation>缺少以下列，按 0 处理：{names}。</translation>
    </message>
    <message>
        <source>The station has no name.</source>
        <translation>车站没有名称。</translation>
    </message>
    <message>
        <source>The same running times are used in both directions.</source>
        <translation>两个方向采用相同的区间运行时间。</translation>
    </message>
    <message>
        <source>No first or last trains.</source>
        <translation>没有首末班车。</translation>
    </message>
    <message>
        <source>{count} rows of first and last trains, at {names}.</source>
        <translation>{count} 行首末班车，涉及 {names}。</translation>
    </message>
    <message>
        <source>No bands.</source>
        <translation>没有开行时段。</translation>
    </message>
    <message>
        <source>{count} bands, from {start} to {end}. The shortest headway is {headway}.</source>
        <translation>{count} 个开行时段，{start} 至 {end}。最小行车间隔为 {headway}。</translation>
    </message>
    <message>
        <source>No passengers.</source>
        <translation>没有客流。</translation>
    </message>
    <message>
        <source>{trips:,} trips at {stations} stations, from {start} to {end}.</source>
        <translation>{trips:,} 个车次，{stations} 个车站，{start} 至 {end}。</translation>
    </message>
    <message>
        <source>Empty runs among them: {count:,}.</source>
        <translation>其中空驶：{count:,} 个。</translation>
    </message>
    <message>
        <source>{stations} stations, {periods} periods, {passengers:,.0f} passengers and {trips:,} trips.</source>
        <translation>{stations} 个车站、{periods} 个时段、{passengers:,.0f} 人次、{trips:,} 个车次。</translation>
    </message>
    <message>
        <source>The file gives units but no duties, so each unit&apos;s trips are linked.</source>
        <translation>文件给出了车底但没有任务，因此已将各车底的车次依次接续。</translation>
    </message>
    <message>
        <source>The file gives no duties, so they were built.</source>
        <translation>文件未给出任务，已自动编制。</translation>
    </message>
    <message>
        <source>Trip {trip} is an empty run on other rows, but not here. Make its empty part a trip of its own.</source>
        <translation>车次 {trip} 在其他行是空驶，此处却不是。请把空驶部分单独作为一个车次。</translation>
    </message>
    <message>
        <source>Trips marked empty on some rows are empty on all: {names}.</source>
        <translation>仅在部分行标为空驶的车次，全部按空驶处理：{names}。</translation>
    </message>
    <message>
        <source>The {count} stations, their running times and the operating rules are made from the timetable. Check the distances, which assume {speed} km/h, and the turning tracks and depots, which are put where the trains need them.</source>
        <translation>{count} 个车站及其区间运行时间和运营规则均由时刻表推得。请核对里程（按 {speed} km/h 估算），以及按列车需要设置的折返线和车辆段。</translation>
    </message>
    <message>
        <source>A row for each stop</source>
        <translation>每次停站一行</translation>
    </message>
    <message>
        <source>Trains as columns</source>
        <translation>每个车次一列</translation>
    </message>
    <message>
        <source>Trains as rows</source>
        <translation>每个车次一行</translation>
    </message>
    <message>
        <source>Sheet “{name}” has no trains.</source>
        <translation>工作表“{name}”中没有车次。</translation>
    </message>
    <message>
        <source>Trains with a time at only one station are left out ({count}): {names}.</source>
        <translation>只在一个车站有时刻的车次已略过（{count}）：{names}。</translation>
    </message>
    <message>
        <source>Where an empty run has no time, it is taken to pass the station.</source>
        <translation>空驶车次没有时刻的车站，按通过处理。</translation>
    </message>
    <message>
        <source>“{name}” is taken to be “{station}”.</source>
        <translation>已将“{name}”视为“{station}”。</translation>
    </message>
    <message>
        <source>Times run backwards at these cells: {cells}.</source>
        <translation>以下单元格的时刻出现倒退：{cells}。</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>车次</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>出发</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>车底</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Empty run</source>
        <translation>空驶</translation>
    </message>
    <message>
        <source>Passes without calling</source>
        <translation>通过不停车</translation>
    </message>
    <message>
        <source>Order of stops</source>
        <translation>停站顺序</translation>
    </message>
    <message>
        <source>Stops with no time are left out, on rows {rows}.</source>
        <translation>没有时刻的停站已略过，位于第 {rows} 行。</translation>
    </message>
    <message>
        <source>The stop belongs to no trip.</source>
        <translation>此停站不属于任何车次。</translation>
    </message>
    <message>
        <source>Trip {trip} has “{label}” here, but “{known}” on an earlier row.</source>
        <translation>车次 {trip} 在此处为“{label}”，而在前面的行中为“{known}”。</translation>
    </message>
    <message>
        <source>Times that belong to no station are left out: {cells}.</source>
        <translation>不属于任何车站的时刻已略过：{cells}。</translation>
    </message>
    <message>
        <source>“{text}” is neither yes nor no.</source>
        <translation>“{text}”既不是“是”也不是“否”。</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>{label} is a share, and {text} is too large. For {text} per cent, write {text}% or {share:g}.</source>
        <translation>{label}是比例，{text} 过大。如指百分之 {text}，请写作 {text}% 或 {share:g}。</translation>
    </message>
    <message>
        <source>{label}: {text} is read as {percent:g}%.</source>
        <translation>{label}：{text} 已读作 {percent:g}%。</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .csv or .xlsx.</source>
        <translation>文件名须以 .csv 或 .xlsx 结尾。</translation>
    </message>
    <message>
        <source>It is damaged, or it is not a Railplan project.</source>
        <translation>文件已损坏，或不是 Railplan 项目。</translation>
    </message>
    <message>
        <source>It was saved by a newer Railplan (file format {version}; this one reads up to {known}). Update Railplan to open it.</source>
        <translation>该文件由更新版本的 Railplan 保存（文件格式 {version}；本版本最高支持 {known}）。请升级 Railplan 后再打开。</translation>
    </message>
    <message>
        <source>The project is too large. Unpacked, it may take {total:,} MB, of which timetables may take {part:,} MB. Keep fewer scenarios in one project.</source>
        <translation>项目过大。解压后最多可占 {total:,} MB，其中时刻表最多 {part:,} MB。请减少一个项目中的方案数量。</translation>
    </message>
    <message>
        <source>The band {band} has a headway of {one} s in its first row and {other} s here. Give all its rows the time between trains on the stretch that they share.</source>
        <translation>开行时段 {band} 第一行的行车间隔为 {one} 秒，此处却是 {other} 秒。请在各行都填写共线区段的行车间隔。</translation>
    </message>
    <message>
        <source>There is no such file or folder. The examples are {names}.</source>
        <translation>该文件或文件夹不存在。可用的示例：{names}。</translation>
    </message>
    <message>
        <source>The project has no timetable.</source>
        <translation>项目中没有时刻表。</translation>
    </message>
    <message>
        <source>The project has no service plan.</source>
        <translation>项目中没有开行方案。</translation>
    </message>
    <message>
        <source>The workbook has no sheet “service”.</source>
        <translation>工作簿中没有“service”工作表。</translation>
    </message>
    <message>
        <source>Only sheet “{name}” is read.</source>
        <translation>仅读取工作表“{name}”。</translation>
    </message>
    <message>
        <source>The workbook has no sheets.</source>
        <translation>工作簿中没有工作表。</translation>
    </message>
    <message>
        <source>A text file has no sheets, so none is called “{name}”.</source>
        <translation>文本文件没有工作表，因此不存在“{name}”。</translation>
    </message>
    <message>
        <source>There is no sheet “{name}”. The sheets are: {names}.</source>
        <translation>没有工作表“{name}”。现有工作表：{names}。</translation>
    </message>
    <message>
        <source>This is a folder, but a file is needed.</source>
        <translation>这是文件夹，而此处需要文件。</translation>
    </message>
    <message>
        <source>The file has {size:,.0f} MB; the limit is {limit:,.0f} MB.</source>
        <translation>文件大小为 {size:,.0f} MB，上限为 {limit:,.0f} MB。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>The file cannot be read: {reason}.</source>
        <translation>无法读取文件：{reason}。</translation>
    </message>
    <message>
        <source>This is not a table. Save it as xlsx, xls, ods, CSV or TSV.</source>
        <translation>这不是表格。请另存为 xlsx、xls、ods、CSV 或 TSV。</translation>
    </message>
    <message>
        <source>A quotation mark on or before line {line} is never closed.</source>
        <translation>第 {line} 行或之前有未闭合的引号。</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
        <source>Unicode (UTF-16)</source>
        <translation>Unicode (UTF-16)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>简体中文 (GB18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体中文 (Big5)</translation>
    </message>
    <message>
        <source>Japanese (CP932)</source>
        <translation>日文 (CP932)</translation>
    </message>
    <message>
        <source>Korean (CP949)</source>
        <translation>韩文 (CP949)</translation>
    </message>
    <message>
        <source>Western European (CP1252)</source>
        <translation>西欧 (CP1252)</translation>
    </message>
    <message>
        <source>Central European (CP1250)</source>
        <translation>中欧 (CP1250)</translation>
    </message>
    <message>
        <source>Cyrillic (CP1251)</source>
        <translation>西里尔文 (CP1251)</translation>
    </message>
    <message>
        <source>Western European, DOS (CP850)</source>
        <translation>西欧，DOS (CP850)</translation>
    </message>
    <message>
        <source>Western European, Mac (Mac Roman)</source>
        <translation>西欧，Mac (Mac Roman)</translation>
    </message>
    <message>
        <source>“{name}” is not a known text encoding.</source>
        <translation>“{name}”不是已知的文本编码。</translation>
    </message>
    <message>
        <source>Line {line} is not valid {encoding} text. Retype it, or save the file as CSV UTF-8.</source>
        <translation>第 {line} 行不是有效的 {encoding} 文本。请重新输入，或将文件另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>The text encoding is unclear: a name reads “{one}” in {first} and “{other}” in {second}. Save the file as CSV UTF-8.</source>
        <translation>无法确定文本编码：同一名称按{first}读作“{one}”，按{second}读作“{other}”。请将文件另存为 CSV UTF-8。</translation>
    </message>
    <message>
        <source>A table may have at most {limit:,} rows.</source>
        <translation>一张表最多可有 {limit:,} 行。</translation>
    </message>
    <message>
        <source>The table spans {rows:,} rows and {columns:,} columns; the limit is {limit:,} cells. Look for a stray value far from the rest.</source>
        <translation>表格范围达 {rows:,} 行、{columns:,} 列，上限为 {limit:,} 个单元格。请检查远处是否有多余的值。</translation>
    </message>
    <message>
        <source>The cell holds the spreadsheet error {error}.</source>
        <translation>单元格中是电子表格错误值 {error}。</translation>
    </message>
    <message>
        <source>The formula has no stored value. Open the file in a spreadsheet program and save it again.</source>
        <translation>公式没有保存计算结果。请用电子表格软件打开该文件并重新保存。</translation>
    </message>
    <message>
        <source>The cell is empty, but a number is needed.</source>
        <translation>单元格为空，但此处需要数字。</translation>
    </message>
    <message>
        <source>{text} is stored as hours and minutes. Give it in seconds.</source>
        <translation>{text} 是按时和分存储的。请以秒为单位填写。</translation>
    </message>
    <message>
        <source>Check: {doubt}</source>
        <translation>请核对：{doubt}</translation>
    </message>
    <message>
        <source>In {table}: {note}</source>
        <translation>{table}：{note}</translation>
    </message>
    <message>
        <source>{names} and {count:,} more</source>
        <translation>{names} 及另外 {count:,} 项</translation>
    </message>
    <message>
        <source>Empty cells under “{title}” take the value above.</source>
        <translation>“{title}”下的空单元格沿用上方的值。</translation>
    </message>
    <message>
        <source>Two columns are headed “{title}”.</source>
        <translation>有两列的标题都是“{title}”。</translation>
    </message>
    <message>
        <source>These columns are not used: {titles}.</source>
        <translation>以下列未使用：{titles}。</translation>
    </message>
    <message>
        <source>The row has more values than the header has columns. A name or number with “{mark}” in it needs quotation marks.</source>
        <translation>此行的值多于表头的列数。含有“{mark}”的名称或数字需要加引号。</translation>
    </message>
    <message>
        <source>The workbook unpacks to {size:,.0f} MB; the limit is {limit:,.0f} MB.</source>
        <translation>工作簿解压后为 {size:,.0f} MB，上限为 {limit:,.0f} MB。</translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one.</source>
        <translation>工作簿设有密码。请另存一份不带密码的副本。</translation>
    </message>
    <message>
        <source>The file is damaged, or is not an xlsx, xls or ods workbook.</source>
        <translation>文件已损坏，或不是 xlsx、xls、ods 工作簿。</translation>
    </message>
    <message>
        <source>The cell is empty, but a time is needed.</source>
        <translation>单元格为空，但此处需要时刻。</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>已取消读取。</translation>
    </message>
    <message>
        <source>Stabled overnight</source>
        <translation>驻车过夜</translation>
    </message>
    <message>
        <source>Runs on as {trip}</source>
        <translation>同向接续 {trip}</translation>
    </message>
    <message>
        <source>Stabling</source>
        <translation>驻车</translation>
    </message>
    <message>
        <source>Arrives empty</source>
        <translation>空驶到达</translation>
    </message>
    <message>
        <source>Leaves empty</source>
        <translation>空驶出发</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The demand has {rows:,} rows, and an Excel sheet holds {most:,} under its header. Write the timetable as CSV, or use longer demand intervals.</source>
        <translation>客流有 {rows:,} 行，而 Excel 工作表在表头下最多容纳 {most:,} 行。请将时刻表写为 CSV，或使用更长的客流时段。</translation>
    </message>
    <message>
        <source>Turns into {trip}</source>
        <translation>折返担当 {trip}</translation>
    </message>
    <message>
        <source>To the depot</source>
        <translation>回段</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Departs</source>
        <translation>发车</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>到达</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Duties</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Comes from</source>
        <translation>来自</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>去向</translation>
    </message>
    <message>
        <source>Slack (s)</source>
        <translation>冗余（秒）</translation>
    </message>
    <message>
        <source>Turnarounds</source>
        <translation>折返</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Highest load</source>
        <translation>最大载客量</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载客量</translation>
    </message>
    <message>
        <source>Passengers on board</source>
        <translation>车上人数</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上行</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下行</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>车次</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>No conflicts.</source>
        <translation>没有冲突。</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>{first}至{last}</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Service day starts</source>
        <translation>运营开始</translation>
    </message>
    <message>
        <source>Service day ends</source>
        <translation>运营结束</translation>
    </message>
    <message>
        <source>Up trips</source>
        <translation>上行车次</translation>
    </message>
    <message>
        <source>Down trips</source>
        <translation>下行车次</translation>
    </message>
    <message>
        <source>Empty runs</source>
        <translation>空驶车次</translation>
    </message>
    <message>
        <source>Short trips</source>
        <translation>小交路车次</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>车底</translation>
    </message>
    <message>
        <source>Train-km</source>
        <translation>列车公里</translation>
    </message>
    <message>
        <source>Empty km</source>
        <translation>空驶公里</translation>
    </message>
    <message>
        <source>Train-hours</source>
        <translation>列车小时</translation>
    </message>
    <message>
        <source>Hours on duty</source>
        <translation>任务小时数</translation>
    </message>
    <message>
        <source>Commercial speed (km/h)</source>
        <translation>旅行速度（km/h）</translation>
    </message>
    <message>
        <source>Headway changes</source>
        <translation>间隔变化次数</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>开行方案</translation>
    </message>
    <message>
        <source>{station} (stabled)</source>
        <translation>{station}（驻车）</translation>
    </message>
    <message>
        <source>Units overnight</source>
        <translation>过夜车底</translation>
    </message>
    <message>
        <source>Passengers carried</source>
        <translation>运送乘客</translation>
    </message>
    <message>
        <source>Stranded</source>
        <translation>滞留乘客</translation>
    </message>
    <message>
        <source>Mean wait</source>
        <translation>平均候车</translation>
    </message>
    <message>
        <source>Share of capacity</source>
        <translation>满载率</translation>
    </message>
    <message>
        <source>Travel cost</source>
        <translation>出行成本</translation>
    </message>
    <message>
        <source>Stranded cost</source>
        <translation>滞留成本</translation>
    </message>
    <message>
        <source>Operating cost</source>
        <translation>运营成本</translation>
    </message>
    <message>
        <source>Controllable cost</source>
        <translation>可控成本</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>The same number of trains is needed: {after}.</source>
        <translation>所需列车数不变：{after} 列。</translation>
    </message>
    <message>
        <source>The trains run the same distance in the day: {after} km.</source>
        <translation>全天列车走行距离不变：{after} km。</translation>
    </message>
    <message>
        <source>The fullest train is just as crowded: {after} of capacity.</source>
        <translation>最拥挤列车的满载率不变：{after}。</translation>
    </message>
    <message>
        <source>Full trains leave the same number of passengers behind: {after}.</source>
        <translation>因满载而留乘的人次不变：{after}。</translation>
    </message>
    <message>
        <source>The same number of passengers get no train at all: {after}.</source>
        <translation>未能乘上任何列车的乘客数不变：{after}。</translation>
    </message>
    <message>
        <source>The mean wait is unchanged.</source>
        <translation>平均候车时间不变。</translation>
    </message>
    <message>
        <source>The service gets better for {better} of passengers, and worse for {worse}. It counts as changed where a station&apos;s mean wait in an hour changes by {time} or more, and as worse where more passengers get no train.</source>
        <translation>{better} 的乘客得到的服务变好，{worse} 的乘客变差。某站某小时的平均候车变化达到 {time} 即算作变化；有更多乘客未能上车则算作变差。</translation>
    </message>
    <message>
        <source>These are the bands of its service plan.</source>
        <translation>这些是其开行方案中的时段。</translation>
    </message>
    <message>
        <source>These bands are read off the timetable.</source>
        <translation>这些时段是从时刻表中归纳得出的。</translation>
    </message>
    <message>
        <source>{count} passengers were removed from the demand.</source>
        <translation>已从客流中移除 {count} 人次。</translation>
    </message>
    <message>
        <source>Choose at least one scenario.</source>
        <translation>请至少选择一个方案。</translation>
    </message>
    <message>
        <source>“{name}”: {fault}</source>
        <translation>“{name}”：{fault}</translation>
    </message>
    <message>
        <source>“{one}” and “{other}”</source>
        <translation>“{one}”和“{other}”</translation>
    </message>
    <message>
        <source>{both} both run on {days}, for the first time on {date}. Give each day to one scenario only.</source>
        <translation>{both}都在{days}运营，最早重叠于 {date}。每一天只能分配给一个方案。</translation>
    </message>
    <message>
        <source>{both} give the line different names, but a feed has one.</source>
        <translation>{both}的线路名称不同，但一份 GTFS 数据只能有一个名称。</translation>
    </message>
    <message>
        <source>{both} have no station in common, but a feed is of one line.</source>
        <translation>{both}没有共同的车站，但一份 GTFS 数据只对应一条线路。</translation>
    </message>
    <message>
        <source>{both} have different coordinates for {station}.</source>
        <translation>{both}中{station}的坐标不同。</translation>
    </message>
    <message>
        <source>Column {letter} holds card numbers. They can only be used to pair entries with exits.</source>
        <translation>{letter} 列是卡号，只能用于配对进站和出站记录。</translation>
    </message>
    <message>
        <source>Every cell of these merged ranges is read with the range&apos;s value: {ranges}.</source>
        <translation>以下合并区域中的每个单元格均按该区域的值读取：{ranges}。</translation>
    </message>
    <message>
        <source>So this is not a timetable, or its layout was not recognised.</source>
        <translation>因此这不是时刻表，或未能识别其布局。</translation>
    </message>
    <message>
        <source>The column of stations holds {count:,} different names, which is too many. Is it the right column?</source>
        <translation>车站列中有 {count:,} 个不同的名称，数量过多。是否选错了列？</translation>
    </message>
    <message>
        <source>These are read as station names, though they do not look like names: {names}.</source>
        <translation>以下内容不像站名，但已按站名读取：{names}。</translation>
    </message>
    <message>
        <source>The layout of the table was not recognised: the stations would be called {names}.</source>
        <translation>未能识别表格的布局：照此读取，站名将是 {names}。</translation>
    </message>
    <message>
        <source>{count:,.0f} passengers before 04:00 are read as travelling after midnight, at the end of the service day.</source>
        <translation>04:00 之前的 {count:,.0f} 名乘客按午夜之后出行读取，归入运营日的末尾。</translation>
    </message>
    <message>
        <source>{count:,.0f} passengers to or from {stations:,} outside stations join or leave the line at the stations that you chose.</source>
        <translation>往返于 {stations:,} 个线外车站的 {count:,.0f} 名乘客，在所选车站换入或换出本线。</translation>
    </message>
    <message>
        <source>{count:,.0f} passengers would join and leave the line at the same station, so they are left out.</source>
        <translation>{count:,.0f} 名乘客将在同一车站换入和换出，因此已略过。</translation>
    </message>
    <message>
        <source>{count:,.0f} passengers are left out, as they travel to or from a station that you left out.</source>
        <translation>{count:,.0f} 名乘客的起点或终点是已略过的车站，因此一并略过。</translation>
    </message>
    <message>
        <source>The other stations&apos; counts still include passengers to and from the stations that you left out. They are given journeys on the line.</source>
        <translation>其他车站的进出站量中仍包含往返于已略过车站的乘客，现按本线内的出行估计。</translation>
    </message>
    <message>
        <source>The table seems to hold readings of the gates&apos; counters, which only rise. Give the passengers of each interval instead: each reading minus the one before it.</source>
        <translation>表中似乎是闸机计数器的累计读数。需要的是各客流时段的人数，即每个读数减去前一个读数。</translation>
    </message>
    <message>
        <source>The demand is estimated from {entries:,.0f} entries and {exits:,.0f} exits. It matches all the entries, and {share:.0%} of the exits by station and time.</source>
        <translation>客流由 {entries:,.0f} 人次进站和 {exits:,.0f} 人次出站估计而得。进站量全部吻合，出站量按车站和时间有 {share:.0%} 吻合。</translation>
    </message>
    <message>
        <source>Counts do not show how far people ride. The estimate gives a mean journey of {km:.1f} km. If the real one is longer or shorter, the trains are fuller or emptier.</source>
        <translation>进出站量无法反映乘客乘坐多远。估计的平均运距为 {km:.1f} km。实际运距更长或更短，列车就会更满或更空。</translation>
    </message>
    <message>
        <source>The exits do not match the entries well. Are the stations listed in the order of the line?</source>
        <translation>出站量与进站量不太吻合。车站是否按线路顺序排列？</translation>
    </message>
    <message>
        <source>That order is alphabetical, so it is probably not the line&apos;s.</source>
        <translation>这是按字母排列的顺序，可能不是线路顺序。</translation>
    </message>
    <message>
        <source>To fit the mean journey that you gave, the stations are put {km:.1f} km apart instead.</source>
        <translation>为符合所给的平均运距，站间距改取 {km:.1f} km。</translation>
    </message>
    <message>
        <source>{count:,} records from before 04:00 belong to the previous service day, which the table does not cover. They are left out.</source>
        <translation>{count:,} 条 04:00 之前的记录属于前一个运营日，而表中没有该日，因此已略过。</translation>
    </message>
    <message>
        <source>No column tells entries from exits, so each card&apos;s taps are read as entry, exit, entry and so on.</source>
        <translation>没有区分进出站的列，因此同一张卡的刷卡记录依次视为一进一出。</translation>
    </message>
    <message>
        <source>The table has a column “{title}”, so its counts may be totals of many days. They are read as one day&apos;s.</source>
        <translation>表中有“{title}”列，人数可能是多天的合计。现按一天的人数读取。</translation>
    </message>
    <message>
        <source>Columns are origins: {origin} to {destination} is {count}.</source>
        <translation>列为起点：{origin}至{destination}为 {count}。</translation>
    </message>
    <message>
        <source>Rows are origins: {origin} to {destination} is {count}.</source>
        <translation>行为起点：{origin}至{destination}为 {count}。</translation>
    </message>
    <message>
        <source>No label says whether the rows or the columns are the origins, so rows are assumed: {origin} to {destination} is {count}.</source>
        <translation>没有标注行和列哪个是起点，暂按行为起点：{origin}至{destination}为 {count}。</translation>
    </message>
    <message>
        <source>The table gives origins and destinations, so the mean journey that you gave is not needed.</source>
        <translation>表中已有起点和终点，因此不需要所给的平均运距。</translation>
    </message>
    <message>
        <source>The table has its own intervals, so the interval that you gave is not used.</source>
        <translation>表中已有自己的时段，因此不使用所给的客流时段长度。</translation>
    </message>
    <message>
        <source>The trains towards {station} are read from columns {columns}.</source>
        <translation>开往{station}的列车取自 {columns} 列。</translation>
    </message>
    <message>
        <source>The times from {station} towards {station} are left out, as trains end there.</source>
        <translation>{station}开往{station}的时刻已略过，因为列车在此终到。</translation>
    </message>
    <message>
        <source>Last trains before 04:00 are read as after midnight: 00:15 becomes 24:15.</source>
        <translation>04:00 之前的末班车按午夜之后读取：00:15 即 24:15。</translation>
    </message>
    <message>
        <source>The table gives only start times, so each is read as an interval of {minutes:g} minutes.</source>
        <translation>表中只有开始时刻，因此每个时刻按 {minutes:g} 分钟的时段读取。</translation>
    </message>
    <message>
        <source>No depots or turning tracks are given, so a depot and {count} turning tracks are assumed at {names}. To change that, give the stations the columns “Turning tracks” and “Depot places”.</source>
        <translation>未给出车辆段和折返线，因此假定{names}各有一个车辆段和 {count} 条折返线。如需更改，请在车站表中添加“折返线”和“车辆段车位”列。</translation>
    </message>
    <message>
        <source>No train can run through {name}, because both its sections start there or both end there. If trains should, swap the two stations on one of those rows.</source>
        <translation>列车无法通过{name}，因为它的两个区间都以该站为起点或都以该站为终点。如需直通，请对调其中一行的两个车站。</translation>
    </message>
    <message>
        <source>The distances should rise or fall steadily along the line, but are: {positions} km.</source>
        <translation>里程应沿线路单调递增或递减，但表中为：{positions} km。</translation>
    </message>
    <message>
        <source>Each value under “{title}” is read as measured from the previous station.</source>
        <translation>“{title}”下的各值按自前一站起算读取。</translation>
    </message>
    <message>
        <source>These trips are renamed, as their names are already in use: {names}.</source>
        <translation>以下车次的名称已被占用，已改名为：{names}。</translation>
    </message>
    <message>
        <source>These stations are gone, so their sections are joined or removed: {names}.</source>
        <translation>以下车站已不存在，其区间已合并或移除：{names}。</translation>
    </message>
    <message>
        <source>These first and last trains name a station that is gone: {rows}. Those from it are removed, and those towards it now end at the station before.</source>
        <translation>以下首末班车涉及已不存在的车站：{rows}。从该站出发的已移除，开往该站的改为到其前一站。</translation>
    </message>
    <message>
        <source>The {count} days are kept for the stress test.</source>
        <translation>已保留这 {count} 天的客流，用于压力测试。</translation>
    </message>
    <message>
        <source>The days kept for the stress test are removed with the old demand.</source>
        <translation>为压力测试保留的各日客流将随旧客流一并移除。</translation>
    </message>
    <message>
        <source>The margins are set to 0, since the timetable&apos;s times already include the operator&apos;s own.</source>
        <translation>时刻表中的时间已含运营方自己的裕量，因此各项裕量设为 0。</translation>
    </message>
    <message>
        <source>Problems to correct after the import: {count}. The first is: {first}</source>
        <translation>导入后需改正的问题：{count} 个。第一个是：{first}</translation>
    </message>
    <message>
        <source>“{name}” is read as a station outside the line, though it resembles “{match}”.</source>
        <translation>“{name}”按线外车站读取，但它与“{match}”相似。</translation>
    </message>
    <message>
        <source>“{text}” names no terminal. Import the stations first, or write the terminal&apos;s name.</source>
        <translation>“{text}”未指明终点站。请先导入车站，或写出终点站的站名。</translation>
    </message>
    <message>
        <source>The rows are added up over all values of “{title}”: {names}.</source>
        <translation>已将“{title}”各取值的行相加：{names}。</translation>
    </message>
    <message>
        <source>Only {day} is read, of the {count} days or parts in the table.</source>
        <translation>表中共有 {count} 天（或部分），只读取 {day}。</translation>
    </message>
    <message>
        <source>The same rows come again for each “{titles}”. Choose which to read: {days}.</source>
        <translation>相同的行按“{titles}”重复出现。请选择要读取的一项：{days}。</translation>
    </message>
    <message>
        <source>The table holds several days. Choose which to read: {days}.</source>
        <translation>表中有多天的数据。请选择要读取的一天：{days}。</translation>
    </message>
    <message>
        <source>This is a service plan, since it has routes. Import it as one. A table of periods gives each period&apos;s start, end and longest headway.</source>
        <translation>表中有交路，因此是开行方案，请作为开行方案导入。时段表应给出各时段的开始、结束和最大行车间隔。</translation>
    </message>
    <message>
        <source>There is no column “Peak”, so no period is a peak.</source>
        <translation>没有“高峰”列，因此所有时段都不是高峰。</translation>
    </message>
    <message>
        <source>If the line has branches or is a ring, give the distances and running times in a table called “sections” instead.</source>
        <translation>如果线路有支线或是环线，请改在名为“sections”（区间）的表中给出里程和运行时间。</translation>
    </message>
    <message>
        <source>The spreadsheet stores the headway in cell {cell} as hours and minutes. It is read as minutes and seconds: {duration}, or {seconds} s.</source>
        <translation>电子表格把单元格 {cell} 的行车间隔存成了时和分。现按分和秒读取：{duration}，即 {seconds} 秒。</translation>
    </message>
    <message>
        <source>This is a table of periods, with the longest headways allowed. Import it as periods. A service plan gives each band&apos;s start, end, headway and routes.</source>
        <translation>这是时段表，给出的是允许的最大行车间隔，请作为时段导入。开行方案应给出各开行时段的开始、结束、行车间隔和交路。</translation>
    </message>
    <message>
        <source>Import the line&apos;s stations before the service plan.</source>
        <translation>请先导入线路的车站，再导入开行方案。</translation>
    </message>
    <message>
        <source>The table gives no routes, so all trains run the whole line.</source>
        <translation>表中没有交路，因此所有列车均运行全程。</translation>
    </message>
    <message>
        <source>“{text}” does not say between which two stations the route runs. Write it as West - East, or use the columns “From station” and “To station”.</source>
        <translation>无法从“{text}”看出交路的两端车站。请写成“西站 - 东站”的形式，或使用“起点”和“终点”两列。</translation>
    </message>
    <message>
        <source>Row {row} has no direction, so it applies to both directions.</source>
        <translation>第 {row} 行没有方向，因此按双向处理。</translation>
    </message>
    <message>
        <source>Bands that start before 04:00 are read as after midnight: 00:15 becomes 24:15.</source>
        <translation>04:00 之前开始的开行时段按午夜之后读取：00:15 即 24:15。</translation>
    </message>
    <message>
        <source>{passengers:,.0f} passengers between {stations} stations, from {start} to {end}, in {rows:,} rows.</source>
        <translation>{passengers:,.0f} 名乘客，{stations} 个车站，{start} 至 {end}，共 {rows:,} 行。</translation>
    </message>
    <message>
        <source>For that day, the trains marked {days} are read.</source>
        <translation>该日读取标有 {days} 的列车。</translation>
    </message>
    <message>
        <source>A heading such as “{text}” applies to all trains up to the next heading.</source>
        <translation>“{text}”这类小标题适用于下一个小标题之前的所有列车。</translation>
    </message>
    <message>
        <source>“{label}” holds durations, so it is not read as a station.</source>
        <translation>“{label}”中是时长，因此不作为车站读取。</translation>
    </message>
    <message>
        <source>Footnote letters beside times are ignored: {times}.</source>
        <translation>已忽略时刻旁的脚注字母：{times}。</translation>
    </message>
    <message>
        <source>Remarks among the times are ignored: {cells}.</source>
        <translation>已忽略时刻之间的备注：{cells}。</translation>
    </message>
    <message>
        <source>It is not clear whether the stations run down the side or along the top. “{name}” is read as a station.</source>
        <translation>无法确定车站是在左侧还是在顶部。现将“{name}”按车站读取。</translation>
    </message>
    <message>
        <source>This seems to be a table of sections, which can be imported as sections. A timetable needs each train&apos;s times of day.</source>
        <translation>这似乎是区间表，可作为区间导入。时刻表需要每个车次的具体时刻。</translation>
    </message>
    <message>
        <source>Several trips have the same name, so -2, -3 and so on are added to it: {names}.</source>
        <translation>多个车次同名，因此在名称后添加 -2、-3 等：{names}。</translation>
    </message>
    <message>
        <source>Trips that have no duty are each made a duty of their own: {count}.</source>
        <translation>没有任务的车次各自成为一个任务：{count} 个。</translation>
    </message>
    <message>
        <source>These names seem to be platforms: {pairs}. Should they be joined into stations?</source>
        <translation>以下名称似乎是站台：{pairs}。是否将其合并为车站？</translation>
    </message>
    <message>
        <source>Where a block has a break of over {minutes} minutes, it becomes two duties of one unit. Number of such breaks: {count:,}.</source>
        <translation>车次链中断超过 {minutes} 分钟的，视为同一车底在中断前后各担当一个任务。此类中断：{count:,} 处。</translation>
    </message>
    <message>
        <source>The timetable breaks the scenario&apos;s rules. Conflicts: {count:,}. Causes: {causes:,}.</source>
        <translation>时刻表违反了方案的规则。冲突：{count:,} 项。原因：{causes:,} 项。</translation>
    </message>
    <message>
        <source>On {stations}, some expresses are faster than passing the stations can explain. Check the running times there, and that those trains do not take another route.</source>
        <translation>在{stations}，部分快车比通过不停车所能节省的时间还快。请核对这些区间的运行时间，并确认这些列车未走其他径路。</translation>
    </message>
    <message>
        <source>{count:,} trips have no block in the feed, so Railplan links them into duties.</source>
        <translation>有 {count:,} 个车次在数据中没有车次链（block），已为其编制任务。</translation>
    </message>
    <message>
        <source>The first and last trains of this timetable become the promised first and last trains.</source>
        <translation>已将此时刻表的首末班车设为承诺的首末班车。</translation>
    </message>
    <message>
        <source>The file&apos;s times are rounded to {step}. In {count:,} trips, the intermediate stops are moved by less than that, so that trains take the typical running times.</source>
        <translation>文件中的时刻按 {step} 取整。{count:,} 个车次的中间站时刻作了小于该值的调整，使列车符合典型的区间运行时间。</translation>
    </message>
    <message>
        <source>No train calls at {stations}. Remove any station that is closed or is only a timing point.</source>
        <translation>没有列车停靠{stations}。如果是已关闭的车站或仅为计时点，请将其删除。</translation>
    </message>
    <message>
        <source>At {station}, {count:,} turnarounds take almost no time, so the file probably includes them in a running time. The last section and the turnaround together take at least {time}. Enter the real turnaround there before you make a new plan.</source>
        <translation>在{station}，有 {count:,} 次折返几乎不占时间，文件可能把折返计入了区间运行时间。最后一个区间加上折返至少需要 {time}。重新编制计划前，请填入该站实际的折返时间。</translation>
    </message>
    <message>
        <source>Layover</source>
        <translation>停留时间</translation>
    </message>
    <message>
        <source>{title}, continued</source>
        <translation>{title}（续）</translation>
    </message>
    <message>
        <source>Unit {name}</source>
        <translation>车底 {name}</translation>
    </message>
    <message>
        <source>Unit with no name</source>
        <translation>未命名的车底</translation>
    </message>
    <message>
        <source>Leaves the depot at {station} at {time}</source>
        <translation>{time} 从{station}车辆段出段</translation>
    </message>
    <message>
        <source>Starts at {station}</source>
        <translation>从{station}始发</translation>
    </message>
    <message>
        <source>Duty {duty}: {start}</source>
        <translation>任务 {duty}：{start}</translation>
    </message>
    <message>
        <source>End of the duty</source>
        <translation>任务结束</translation>
    </message>
    <message>
        <source>{trip} starts elsewhere</source>
        <translation>{trip} 在别处始发</translation>
    </message>
    <message>
        <source>Empty run: no passengers.</source>
        <translation>空驶：不载客。</translation>
    </message>
    <message>
        <source>Waits to be overtaken at {stations}.</source>
        <translation>在{stations}待避。</translation>
    </message>
    <message>
        <source>Express: does not call at {stations}.</source>
        <translation>快车：不停靠{stations}。</translation>
    </message>
    <message>
        <source>Express: calls only at {stations}.</source>
        <translation>快车：仅停靠{stations}。</translation>
    </message>
    <message>
        <source>Earlier and later trains that go part of the way</source>
        <translation>更早或更晚的区间车</translation>
    </message>
    <message>
        <source>All the way round ({first} → {next})</source>
        <translation>环线全程（{first} → {next}）</translation>
    </message>
    <message>
        <source>To {station}</source>
        <translation>开往{station}</translation>
    </message>
    <message>
        <source>{time} to {station}</source>
        <translation>{time} 开往{station}</translation>
    </message>
    <message>
        <source>Version {version}</source>
        <translation>版本 {version}</translation>
    </message>
    <message>
        <source>No version (check code {code})</source>
        <translation>未设版本（校验码 {code}）</translation>
    </message>
    <message>
        <source>No dates of validity</source>
        <translation>未设有效期</translation>
    </message>
    <message>
        <source>Valid on {date}</source>
        <translation>{date} 当日有效</translation>
    </message>
    <message>
        <source>Valid from {first} to {last}</source>
        <translation>有效期 {first} 至 {last}</translation>
    </message>
    <message>
        <source>Valid from {first}</source>
        <translation>自 {first} 起有效</translation>
    </message>
    <message>
        <source>Valid until {last}</source>
        <translation>有效期至 {last}</translation>
    </message>
    <message>
        <source>All the way round.</source>
        <translation>环线全程。</translation>
    </message>
    <message>
        <source>To {station}.</source>
        <translation>开往{station}。</translation>
    </message>
    <message>
        <source>Calls at all stations.</source>
        <translation>站站停。</translation>
    </message>
    <message>
        <source>Towards {stations}</source>
        <translation>{stations}方向</translation>
    </message>
    <message>
        <source>Working timetable</source>
        <translation>运营时刻表</translation>
    </message>
    <message>
        <source>Drivers&apos; cards</source>
        <translation>司机运行卡</translation>
    </message>
    <message>
        <source>Departure posters</source>
        <translation>车站发车时刻表</translation>
    </message>
    <message>
        <source>Runs on as</source>
        <translation>同向接续</translation>
    </message>
    <message>
        <source>arr</source>
        <translation>到</translation>
    </message>
    <message>
        <source>dep</source>
        <translation>发</translation>
    </message>
    <message>
        <source>The columns that you named are not in the same places on this sheet as on the first. Import the sheets one at a time.</source>
        <translation>所指定的列在此工作表中的位置与第一个工作表不同。请逐个导入工作表。</translation>
    </message>
    <message>
        <source>These rows hold totals, and are left out: {rows}.</source>
        <translation>以下各行是合计，已略过：{rows}。</translation>
    </message>
    <message>
        <source>These rows hold only a remark, and are left out: {rows}.</source>
        <translation>以下各行只有备注，已略过：{rows}。</translation>
    </message>
    <message>
        <source>The column “{title}” is read as “{role}”.</source>
        <translation>“{title}”列按“{role}”读取。</translation>
    </message>
    <message>
        <source>The table needs a column headed “{title}”.</source>
        <translation>表中需要标题为“{title}”的列。</translation>
    </message>
    <message>
        <source>The spreadsheet stores {text} under “{title}” as hours and minutes. It is read as minutes and seconds, {seconds} s, and so are others like it.</source>
        <translation>电子表格把“{title}”下的 {text} 存成了时和分。现按分和秒读取，即 {seconds} 秒；同类数值同样处理。</translation>
    </message>
    <message>
        <source>“{text}” is read as {value:g}.</source>
        <translation>“{text}”按 {value:g} 读取。</translation>
    </message>
    <message>
        <source>In “{text}”, it is not clear whether the point or comma marks thousands or decimals. Write the number without a thousands mark, or choose the decimal mark.</source>
        <translation>无法判断“{text}”中的点或逗号是千位分隔符还是小数点。请去掉千位分隔符，或指定小数点符号。</translation>
    </message>
    <message>
        <source>“{text}” does not use the same decimal and thousands marks as the table&apos;s other numbers.</source>
        <translation>“{text}”的小数点和千位分隔符与表中其他数字不一致。</translation>
    </message>
    <message>
        <source>Times are written as numbers: {text} is read as {time}.</source>
        <translation>时刻以数字表示：{text} 按 {time} 读取。</translation>
    </message>
    <message>
        <source>Driver&apos;s card</source>
        <translation>司机运行卡</translation>
    </message>
    <message>
        <source>Service hours</source>
        <translation>运营时间</translation>
    </message>
    <message>
        <source>The sheets {names} are hidden, so that they are not printed. To see one, right-click a sheet&apos;s tab and choose Unhide (in LibreOffice, Show Sheet). Railplan reads them either way.</source>
        <translation>工作表 {names} 已隐藏，因此不会打印。如需查看，请右键单击工作表标签并选择“取消隐藏”（LibreOffice 中为“显示工作表”）。无论是否隐藏，Railplan 都能读取。</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>When the interval starts. It need not match a period.</source>
        <translation>客流时段的开始时刻，不必与运营时段一致。</translation>
    </message>
    <message>
        <source>When it ends. Half past midnight is 24:30.</source>
        <translation>结束时刻。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>The station where the passengers get on.</source>
        <translation>乘客上车的车站。</translation>
    </message>
    <message>
        <source>The station where they get off.</source>
        <translation>乘客下车的车站。</translation>
    </message>
    <message>
        <source>How many come, evenly over the interval. Rows add up.</source>
        <translation>在该时段内均匀到达的人数。各行累加。</translation>
    </message>
    <message>
        <source>West</source>
        <translation>西站</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心站</translation>
    </message>
    <message>
        <source>East</source>
        <translation>东站</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Describe your line for Railplan</source>
        <translation>向 Railplan 描述您的线路</translation>
    </message>
    <message>
        <source>Then open this workbook in Railplan.</source>
        <translation>然后在 Railplan 中打开此工作簿。</translation>
    </message>
    <message>
        <source>Sheet “{name}”</source>
        <translation>工作表“{name}”</translation>
    </message>
    <message>
        <source>{text} is later than {latest}.</source>
        <translation>{text} 晚于 {latest}。</translation>
    </message>
    <message>
        <source>A line needs at least two stations.</source>
        <translation>线路至少需要两个车站。</translation>
    </message>
    <message>
        <source>{there} (km {km:g}) must lie further along the line than {here} (km {before:g}).</source>
        <translation>{there}（{km:g} km）须比{here}（{before:g} km）更靠线路后方。</translation>
    </message>
    <message>
        <source>The running time from {start} to {end} is missing.</source>
        <translation>缺少从{start}到{end}的区间运行时间。</translation>
    </message>
    <message>
        <source>The service day needs at least one period.</source>
        <translation>运营日至少需要一个时段。</translation>
    </message>
    <message>
        <source>The period from {start} must end after it starts. Half past midnight is 24:30.</source>
        <translation>从 {start} 开始的时段，其结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>The period from {start} must start at {end}, when the one before it ends.</source>
        <translation>从 {start} 开始的时段须改为从 {end} 开始，即前一时段结束之时。</translation>
    </message>
    <message>
        <source>The demand names “{name}”, which is not among the stations.</source>
        <translation>客流中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>The demand&apos;s intervals start and end at {times:,} different times; with {stations} stations the limit is {most:,}. Use longer intervals.</source>
        <translation>客流时段的起止时刻多达 {times:,} 个；{stations} 个车站时的上限为 {most:,}。请使用更长的时段。</translation>
    </message>
    <message>
        <source>The demand&apos;s columns differ in length.</source>
        <translation>客流各列的长度不一致。</translation>
    </message>
    <message>
        <source>The row names no station.</source>
        <translation>此行没有车站。</translation>
    </message>
    <message>
        <source>The interval starts before the service day&apos;s midnight.</source>
        <translation>客流时段早于运营日的零点。</translation>
    </message>
    <message>
        <source>The interval ends later than 48:00.</source>
        <translation>客流时段的结束晚于 48:00。</translation>
    </message>
    <message>
        <source>Passengers must be a number from 0 to {most:,.0f}.</source>
        <translation>乘客人数须为 0 至 {most:,.0f} 的数字。</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>周一</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>周二</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>周三</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>周四</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>周五</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>周六</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>周日</translation>
    </message>
    <message>
        <source>Choose at least one day of the week.</source>
        <translation>请至少选择一周中的一天。</translation>
    </message>
    <message>
        <source>“{text}” is not a list of days such as mon-fri or sat,sun.</source>
        <translation>“{text}”不是 mon-fri 或 sat,sun 这样的星期列表。</translation>
    </message>
    <message>
        <source>“{text}” is not a date such as 2030-01-31.</source>
        <translation>“{text}”不是 2030-01-31 这样的日期。</translation>
    </message>
    <message>
        <source>it must not be empty</source>
        <translation>不能为空</translation>
    </message>
    <message>
        <source>“{value}” is neither yes nor no</source>
        <translation>“{value}”既不是“是”也不是“否”</translation>
    </message>
    <message>
        <source>“{value}” is not one of {names}</source>
        <translation>“{value}”不是 {names} 之一</translation>
    </message>
    <message>
        <source>a number is needed</source>
        <translation>需要填写数字</translation>
    </message>
    <message>
        <source>“{value}” is not a number</source>
        <translation>“{value}”不是数字</translation>
    </message>
    <message>
        <source>{value} is below {low:,.12g}</source>
        <translation>{value} 小于 {low:,.12g}</translation>
    </message>
    <message>
        <source>{value} is above {high:,.12g}</source>
        <translation>{value} 大于 {high:,.12g}</translation>
    </message>
    <message>
        <source>{value} is not a whole number</source>
        <translation>{value} 不是整数</translation>
    </message>
    <message>
        <source>{label}: {reason}.</source>
        <translation>{label}：{reason}。</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>The name that demand and timetables use.</source>
        <translation>客流和时刻表中使用的名称。</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>里程</translation>
    </message>
    <message>
        <source>Position along the line.</source>
        <translation>在线路上的位置。</translation>
    </message>
    <message>
        <source>km</source>
        <translation>千米</translation>
    </message>
    <message>
        <source>Run up</source>
        <translation>上行运行</translation>
    </message>
    <message>
        <source>Shortest running time from this station to the next one in the list.</source>
        <translation>从本站到列表中下一站的最短运行时间。</translation>
    </message>
    <message>
        <source>Run down</source>
        <translation>下行运行</translation>
    </message>
    <message>
        <source>Shortest running time from the next station in the list back to this one.</source>
        <translation>从列表中下一站返回本站的最短运行时间。</translation>
    </message>
    <message>
        <source>Shortest dwell</source>
        <translation>最短停站</translation>
    </message>
    <message>
        <source>A train stands at least this long, and longer when many get on and off.</source>
        <translation>列车至少停靠这么久；上下车人多时会更久。</translation>
    </message>
    <message>
        <source>How many trains can turn here at once. 0: trains cannot turn here.</source>
        <translation>可同时在此折返的列车数。0 表示不能折返。</translation>
    </message>
    <message>
        <source>Depot places</source>
        <translation>车辆段车位</translation>
    </message>
    <message>
        <source>How many trains the depot here holds: a number, unlimited, or 0 for no depot.</source>
        <translation>此处车辆段可停放的列车数：填数字或“不限”，0 表示没有车辆段。</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>In degrees. Needed only to export GTFS.</source>
        <translation>以度为单位。仅导出 GTFS 时需要。</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>When the period starts.</source>
        <translation>时段的开始时刻。</translation>
    </message>
    <message>
        <source>The longest gap allowed between two trains in one direction.</source>
        <translation>同方向两列车之间允许的最大间隔。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>高峰</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>The paper&apos;s method</source>
        <translation>论文方法</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Railplan&apos;s optimiser</source>
        <translation>Railplan 优化器</translation>
    </message>
    <message>
        <source>Headways</source>
        <translation>行车间隔</translation>
    </message>
    <message>
        <source>Follow demand</source>
        <translation>随客流变化</translation>
    </message>
    <message>
        <source>Even in each period</source>
        <translation>时段内均匀</translation>
    </message>
    <message>
        <source>Allow short turns</source>
        <translation>允许小交路</translation>
    </message>
    <message>
        <source>Let trips start and end at turning stations along the line.</source>
        <translation>允许车次在沿线的折返站始发和终到。</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时间上限</translation>
    </message>
    <message>
        <source>Chance of removing a trip</source>
        <translation>删减车次的概率</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>列车</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>运营</translation>
    </message>
    <message>
        <source>Weight on operating cost</source>
        <translation>运营成本权重</translation>
    </message>
    <message>
        <source>Value of passengers&apos; time</source>
        <translation>乘客时间价值</translation>
    </message>
    <message>
        <source>What a minute of waiting or riding costs one passenger.</source>
        <translation>一名乘客候车或乘车一分钟的成本。</translation>
    </message>
    <message>
        <source>per min</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>Train running cost</source>
        <translation>列车运行成本</translation>
    </message>
    <message>
        <source>What a minute of running, turning or depot movement costs.</source>
        <translation>运行、折返或出入段一分钟的成本。</translation>
    </message>
    <message>
        <source>Fare</source>
        <translation>票价</translation>
    </message>
    <message>
        <source>What a passenger pays for each kilometre.</source>
        <translation>乘客每千米支付的费用。</translation>
    </message>
    <message>
        <source>per km</source>
        <translation>每千米</translation>
    </message>
    <message>
        <source>Penalty for a stranded passenger</source>
        <translation>滞留乘客惩罚</translation>
    </message>
    <message>
        <source>The cost of each passenger whom no train takes.</source>
        <translation>每名始终未能上车的乘客的成本。</translation>
    </message>
    <message>
        <source>each</source>
        <translation>每人</translation>
    </message>
    <message>
        <source>Cost of a unit</source>
        <translation>车底成本</translation>
    </message>
    <message>
        <source>What each physical train used costs for the day, on top of its running.</source>
        <translation>每列投入使用的车底在运行成本之外的日成本。</translation>
    </message>
    <message>
        <source>per day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>Train capacity</source>
        <translation>列车定员</translation>
    </message>
    <message>
        <source>The most passengers that one train carries.</source>
        <translation>一列车最多能载的乘客数。</translation>
    </message>
    <message>
        <source>passengers</source>
        <translation>人</translation>
    </message>
    <message>
        <source>Fleet limit</source>
        <translation>车底上限</translation>
    </message>
    <message>
        <source>The most physical trains that a plan may use: a number, or unlimited.</source>
        <translation>计划最多可用的车底数：填数字或“不限”。</translation>
    </message>
    <message>
        <source>units</source>
        <translation>列</translation>
    </message>
    <message>
        <source>The least time between following trains.</source>
        <translation>前后两列车之间的最短时间。</translation>
    </message>
    <message>
        <source>Platform clearance</source>
        <translation>站台安全间隔</translation>
    </message>
    <message>
        <source>The least time from one train leaving a platform to the next arriving.</source>
        <translation>从前车离开站台到后车到达的最短时间。</translation>
    </message>
    <message>
        <source>Shortest turnaround</source>
        <translation>最短折返时间</translation>
    </message>
    <message>
        <source>The least time from a train&apos;s arrival to its departure the other way.</source>
        <translation>列车从到达到反向发车的最短时间。</translation>
    </message>
    <message>
        <source>Run into the depot</source>
        <translation>入段时间</translation>
    </message>
    <message>
        <source>The time from a duty&apos;s last arrival until the train is parked.</source>
        <translation>从任务最后一次到达到列车停妥的时间。</translation>
    </message>
    <message>
        <source>Run out of the depot</source>
        <translation>出段时间</translation>
    </message>
    <message>
        <source>The time from leaving the depot to a duty&apos;s first departure.</source>
        <translation>从离开车辆段到任务首次发车的时间。</translation>
    </message>
    <message>
        <source>Dwell per passenger</source>
        <translation>人均上下车时间</translation>
    </message>
    <message>
        <source>The time that each passenger getting on or off adds to a stop.</source>
        <translation>每名乘客上车或下车所增加的停站时间。</translation>
    </message>
    <message>
        <source>Door and reaction time</source>
        <translation>开关门及反应时间</translation>
    </message>
    <message>
        <source>The part of every stop in which nobody gets on or off.</source>
        <translation>每次停站中无人上下车的那部分时间。</translation>
    </message>
    <message>
        <source>A project needs at least one scenario.</source>
        <translation>项目至少需要一个方案。</translation>
    </message>
    <message>
        <source>Each scenario needs a name of its own.</source>
        <translation>每个方案须有唯一的名称。</translation>
    </message>
    <message>
        <source>A day may have at most {limit} periods.</source>
        <translation>一天最多可有 {limit} 个时段。</translation>
    </message>
    <message>
        <source>There is already a station “{name}”.</source>
        <translation>车站“{name}”已存在。</translation>
    </message>
    <message>
        <source>A trip needs a name.</source>
        <translation>车次需要名称。</translation>
    </message>
    <message>
        <source>Trip {trip} needs times at two stations or more.</source>
        <translation>车次 {trip} 至少需要两个车站的时刻。</translation>
    </message>
    <message>
        <source>Trip {trip} must run between 00:00 and 48:00.</source>
        <translation>车次 {trip} 须在 00:00 至 48:00 之间运行。</translation>
    </message>
    <message>
        <source>Trip {trip} must have times in whole seconds.</source>
        <translation>车次 {trip} 的时刻须为整秒。</translation>
    </message>
    <message>
        <source>More than one trip is called {trip}.</source>
        <translation>有多个车次名为 {trip}。</translation>
    </message>
    <message>
        <source>The longest headways call for {count:,.0f} trips; the limit is {limit:,}.</source>
        <translation>按最大行车间隔需要 {count:,.0f} 个车次，上限为 {limit:,}。</translation>
    </message>
    <message>
        <source>The fleet is too small for the minimum service: {needed} units would run it. Raise the fleet limit from {limit}, or allow longer headways.</source>
        <translation>车底不足以维持最低服务水平：需要 {needed} 列。请提高车底上限（现为 {limit}），或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>No timetable without conflicts was found. Allow a longer longest headway or a shorter shortest one, or add turning tracks or depot places.</source>
        <translation>未找到无冲突的时刻表。请放宽最大或最小行车间隔，或增加折返线、车辆段车位。</translation>
    </message>
    <message>
        <source>The line has no depot. Give depot places to a station where trains can turn.</source>
        <translation>线路没有车辆段。请为一个可折返的车站设置车辆段车位。</translation>
    </message>
    <message>
        <source>Trains cannot reach the depot at {station}. Give that station a turning track.</source>
        <translation>列车无法进出{station}的车辆段。请为该站设置折返线。</translation>
    </message>
    <message>
        <source>One trip takes {takes}, so no round trip fits in a service day of {day}. Lengthen the day, or shorten the running times.</source>
        <translation>单程需要 {takes}，在 {day} 的运营时间内无法往返。请延长运营时间，或缩短区间运行时间。</translation>
    </message>
    <message>
        <source>A round trip takes {takes}, but the service day lasts only {day}. Lengthen the day, or shorten the running times.</source>
        <translation>往返一次需要 {takes}，而运营时间只有 {day}。请延长运营时间，或缩短区间运行时间。</translation>
    </message>
    <message>
        <source>From {start} the maximum headway, {longest}, is under the minimum headway, {shortest}. Raise the period&apos;s longest headway, or lower the shortest headway.</source>
        <translation>从 {start} 起，最大行车间隔 {longest} 小于最小行车间隔 {shortest}。请增大该时段的最大间隔，或减小最小间隔。</translation>
    </message>
    <message>
        <source>Trains cannot turn at {station}, which ends the line. Give it a turning track.</source>
        <translation>{station}是终点站，却不能折返。请为其设置折返线。</translation>
    </message>
    <message>
        <source>The turning tracks at {station} cannot hold a turnaround of {turnaround} with a train every {longest}: that takes {needed} tracks, and it has {tracks}. Add tracks, shorten the turnaround, or allow longer headways.</source>
        <translation>每 {longest} 一班车、折返 {turnaround} 时，{station}的折返线不够用：需要 {needed} 条，现有 {tracks} 条。请增加折返线、缩短折返时间，或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>The dwell and platform clearance at {station} take longer than the longest headway, {longest}. Shorten them, or allow longer headways.</source>
        <translation>{station}的停站时间加站台安全间隔超过了最大行车间隔 {longest}。请缩短它们，或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>The pinned trips are in conflict. {sentence} Move or unpin them.</source>
        <translation>锁定的车次存在冲突。{sentence}请移动或解锁它们。</translation>
    </message>
    <message>
        <source>A short route names “{name}”, which is not among the stations.</source>
        <translation>小交路中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>A short route ends at {name}, which has no turning track.</source>
        <translation>有小交路止于{name}，而该站没有折返线。</translation>
    </message>
    <message>
        <source>A short route needs two stations, not {name} twice.</source>
        <translation>小交路需要两个不同的车站，不能两端都是{name}。</translation>
    </message>
    <message>
        <source>The paper&apos;s method has no short turns and no pinned trips. Choose Railplan&apos;s optimiser for those.</source>
        <translation>论文方法不支持小交路和锁定车次。如需使用，请选择 Railplan 优化器。</translation>
    </message>
    <message>
        <source>No timetable without conflicts was found around the pinned trips. Their stops may be too short for their passengers. Unpin some, or use Repair.</source>
        <translation>保留锁定车次时，未找到无冲突的时刻表。它们的停站时间可能不够乘客上下车。请解锁部分车次，或使用修复。</translation>
    </message>
    <message>
        <source>The paper&apos;s method needs a depot with enough places at an end of the line. Choose Railplan&apos;s optimiser for depots along it.</source>
        <translation>论文方法要求线路一端有车位足够的车辆段。车辆段在线路中间时，请选择 Railplan 优化器。</translation>
    </message>
    <message>
        <source>No timetable without conflicts was found. {sentence}</source>
        <translation>未找到无冲突的时刻表。{sentence}</translation>
    </message>
    <message>
        <source>Turns at the first station</source>
        <translation>首站折返次数</translation>
    </message>
    <message>
        <source>Turns at the last station</source>
        <translation>末站折返次数</translation>
    </message>
    <message>
        <source>Short turns</source>
        <translation>小交路</translation>
    </message>
    <message>
        <source>Depot runs</source>
        <translation>出入段次数</translation>
    </message>
    <message>
        <source>Mean wait (min)</source>
        <translation>平均候车（分钟）</translation>
    </message>
    <message>
        <source>Above the best (%)</source>
        <translation>高于最优（%）</translation>
    </message>
    <message>
        <source>Proven gap (%)</source>
        <translation>已证明的差距（%）</translation>
    </message>
    <message>
        <source>“{name}” is not a parameter that a study can vary.</source>
        <translation>“{name}”不是参数分析可以改变的参数。</translation>
    </message>
    <message>
        <source>A study takes from 1 to {limit} values.</source>
        <translation>一次参数分析可取 1 至 {limit} 个值。</translation>
    </message>
    <message>
        <source>{trip} calls at “{name}”, which is not among the stations.</source>
        <translation>{trip} 停靠“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>{trip} goes from {here} to {there}, but a trip must call at neighbouring stations in one direction.</source>
        <translation>{trip} 从{here}直接开往{there}，但车次须沿一个方向依次停靠相邻车站。</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基础方案</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>From {start} it leaves a gap of {length} at {station}, where the periods allow {allowed}. Shorten its headway, or end it sooner if its trains run on into a busier period.</source>
        <translation>从 {start} 起，{station} 出现 {length} 的间隔，而该时段只允许 {allowed}。请缩短其间隔；若其列车会驶入更繁忙的时段，也可提早结束该开行时段。</translation>
    </message>
    <message>
        <source>{conflict} A shorter headway would lower that.</source>
        <translation>{conflict}缩短间隔可降低载客量。</translation>
    </message>
    <message>
        <source>No band follows it until {start}, which leaves too long a gap.</source>
        <translation>其后直到 {start} 才有下一个开行时段，间隔过长。</translation>
    </message>
    <message>
        <source>A higher load ceiling may need fewer units.</source>
        <translation>提高满载率上限或可减少所需车底。</translation>
    </message>
    <message>
        <source>No service plan was found that keeps the rules, but there is a timetable that does. Set the headways to “Follow demand”.</source>
        <translation>未找到符合规则的开行方案，但存在符合规则的时刻表。请将间隔设为“随客流变化”。</translation>
    </message>
    <message>
        <source>Headway (min)</source>
        <translation>行车间隔（分钟）</translation>
    </message>
    <message>
        <source>{trip} at {time}, {gap} after the train before it.</source>
        <translation>{trip}，{time}，距前车 {gap}。</translation>
    </message>
    <message>
        <source>Longest allowed</source>
        <translation>允许的最大值</translation>
    </message>
    <message>
        <source>Shortest allowed</source>
        <translation>允许的最小值</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>{direction}: from {least} to {most} between trains.</source>
        <translation>{direction}：间隔 {least} 至 {most}。</translation>
    </message>
    <message>
        <source>{direction}: fewer than two trains.</source>
        <translation>{direction}：不足两个车次。</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空车</translation>
    </message>
    <message>
        <source>Full: {capacity:,.0f}</source>
        <translation>满载：{capacity:,.0f}</translation>
    </message>
    <message>
        <source>Fullest: {train}</source>
        <translation>最拥挤：{train}</translation>
    </message>
    <message>
        <source>Nobody travels in this direction.</source>
        <translation>此方向没有乘客。</translation>
    </message>
    <message>
        <source>{trip} leaves {station} at {time} with {load:,.0f} passengers ({share:.0%} full).</source>
        <translation>{trip} 于 {time} 从{station}发车，载客 {load:,.0f} 人（满载率 {share:.0%}）。</translation>
    </message>
    <message>
        <source>Turning, or to and from the depot</source>
        <translation>折返或出入段中</translation>
    </message>
    <message>
        <source>Fleet limit: {limit}</source>
        <translation>车底上限：{limit}</translation>
    </message>
    <message>
        <source>Selected trips</source>
        <translation>所选车次</translation>
    </message>
    <message>
        <source>Left behind by a full train</source>
        <translation>因满载而留乘</translation>
    </message>
    <message>
        <source>There is no lower bound for a plan in which trains pass stations.</source>
        <translation>有列车通过不停车的计划没有下界。</translation>
    </message>
    <message>
        <source>Two branches (synthetic)</source>
        <translation>两条支线（合成数据）</translation>
    </message>
    <message>
        <source>Ring (synthetic)</source>
        <translation>环线（合成数据）</translation>
    </message>
    <message>
        <source>Expresses (synthetic)</source>
        <translation>快慢车（合成数据）</translation>
    </message>
    <message>
        <source>The figures are modelled for one day, with every train on time unless they say otherwise. Passengers come evenly within each interval of the demand, without looking at the timetable, and take the first train that serves them and has room. A better service draws no more of them.</source>
        <translation>各项指标按一天建模计算，除另有说明外，所有列车均正点运行。乘客在每个客流时段内均匀到站，不看时刻表，乘坐第一列可到达目的地且有空位的列车。服务改善不会吸引更多客流。</translation>
    </message>
    <message>
        <source>Waits and rides are those of the passengers who get a train.</source>
        <translation>候车和乘车时间只统计乘上车的乘客。</translation>
    </message>
    <message>
        <source>A passenger who changes branches counts once for each train.</source>
        <translation>在支线间换乘的乘客，每乘一列车计一次。</translation>
    </message>
    <message>
        <source>The train running cost is Railplan&apos;s default, from a published study. Put in the operator&apos;s own rates before quoting a sum of money.</source>
        <translation>列车运行成本是 Railplan 的默认值，取自已发表的研究。引用金额前，请填入运营单位自己的费率。</translation>
    </message>
    <message>
        <source>Extra wait each (s)</source>
        <translation>人均额外候车（秒）</translation>
    </message>
    <message>
        <source>Left behind, with delays</source>
        <translation>有晚点时的留乘</translation>
    </message>
    <message>
        <source>Punctuality</source>
        <translation>正点率</translation>
    </message>
    <message>
        <source>Punctuality, 1 day in 10</source>
        <translation>正点率（十天一遇）</translation>
    </message>
    <message>
        <source>With delays</source>
        <translation>有晚点时</translation>
    </message>
    <message>
        <source>With delays, each plan runs on the same days. {basis}</source>
        <translation>考虑晚点时，各计划在相同的模拟日上运行。{basis}</translation>
    </message>
    <message>
        <source>“{name}” has conflicts that make it up to {time} late even without delays, and that counts against its punctuality.</source>
        <translation>“{name}”存在冲突，即使没有干扰也会晚点最多 {time}，这会拉低其正点率。</translation>
    </message>
    <message>
        <source>On days with the same random delays, {after} of trips are on time, against {before}.</source>
        <translation>在随机晚点相同的日子里，{after} 的车次正点，原为 {before}。</translation>
    </message>
    <message>
        <source>“{name}” breaks the rules, so it may not run as it is priced here. Conflicts: {count:,} ({rules}).</source>
        <translation>“{name}”违反规则，实际运行可能与此处的测算不符。冲突：{count:,} 处（{rules}）。</translation>
    </message>
    <message>
        <source>“{name}” carries {count:,.0f} fewer passengers. Those who get no train are not in its mean wait, mean ride or travel cost.</source>
        <translation>“{name}”少运送 {count:,.0f} 名乘客。未能上车的乘客不计入其平均候车、平均乘车和出行成本。</translation>
    </message>
    <message>
        <source>Without demand for both plans, nothing can be said about passengers.</source>
        <translation>两份计划都有客流数据，才能比较乘客方面的指标。</translation>
    </message>
    <message>
        <source>The demand differs: {one:,.0f} and {other:,.0f} journeys. So the passengers&apos; figures do not change through the timetable alone.</source>
        <translation>客流不同：分别为 {one:,.0f} 和 {other:,.0f} 人次。因此乘客指标的变化不全是时刻表造成的。</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>The line or its rules differ ({names}). Part of the change may come from that.</source>
        <translation>线路或其规则不同（{names}）。部分变化可能源于此。</translation>
    </message>
    <message>
        <source>The cost rates differ ({names}), so the costs are not like for like.</source>
        <translation>成本费率不同（{names}），因此成本口径不一致。</translation>
    </message>
    <message>
        <source>The trains of “{name}” are timed faster: {fast:.1f} km/h against {slow:.1f}, stops included. What that saves holds only if they can keep those times.</source>
        <translation>“{name}”的列车图定速度更快：含停站为 {fast:.1f} km/h，另一计划为 {slow:.1f}。只有列车能按此时分运行，由此带来的节省才成立。</translation>
    </message>
    <message>
        <source>Trains an hour, one way on the busiest section</source>
        <translation>最繁忙区间单向每小时列车数</translation>
    </message>
    <message>
        <source>Most trains out on the line</source>
        <translation>最多上线列车数</translation>
    </message>
    <message>
        <source>Fullest train (% of capacity)</source>
        <translation>最高满载率（%）</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Expresses call at</source>
        <translation>快车停靠站</translation>
    </message>
    <message>
        <source>Fewer trains are needed: {after} in place of {before}.</source>
        <translation>所需列车减少：由 {before} 列减至 {after} 列。</translation>
    </message>
    <message>
        <source>More trains are needed: {after} in place of {before}.</source>
        <translation>所需列车增加：由 {before} 列增至 {after} 列。</translation>
    </message>
    <message>
        <source>The trains run {change} km less in the day: {after} in place of {before}.</source>
        <translation>全天列车走行减少 {change} km：由 {before} 减至 {after}。</translation>
    </message>
    <message>
        <source>The trains run {change} km more in the day: {after} in place of {before}.</source>
        <translation>全天列车走行增加 {change} km：由 {before} 增至 {after}。</translation>
    </message>
    <message>
        <source>The day&apos;s operating cost falls by {change}, to {after}.</source>
        <translation>全天运营成本减少 {change}，降至 {after}。</translation>
    </message>
    <message>
        <source>The day&apos;s operating cost stays at {after}.</source>
        <translation>全天运营成本不变，仍为 {after}。</translation>
    </message>
    <message>
        <source>The day&apos;s operating cost rises by {change}, to {after}.</source>
        <translation>全天运营成本增加 {change}，升至 {after}。</translation>
    </message>
    <message>
        <source>The mean wait falls from {before} to {after}.</source>
        <translation>平均候车由 {before} 降至 {after}。</translation>
    </message>
    <message>
        <source>The mean wait stays at {after}.</source>
        <translation>平均候车不变，仍为 {after}。</translation>
    </message>
    <message>
        <source>The mean wait rises from {before} to {after}.</source>
        <translation>平均候车由 {before} 升至 {after}。</translation>
    </message>
    <message>
        <source>The fullest train is less crowded: {after} of capacity in place of {before}.</source>
        <translation>最高满载率下降：由 {before} 降至 {after}。</translation>
    </message>
    <message>
        <source>The fullest train is more crowded: {after} of capacity in place of {before}.</source>
        <translation>最高满载率上升：由 {before} 升至 {after}。</translation>
    </message>
    <message>
        <source>Full trains leave fewer passengers behind: {after} in place of {before}.</source>
        <translation>因满载而留乘的乘客减少：由 {before} 减至 {after}。</translation>
    </message>
    <message>
        <source>Full trains leave more passengers behind: {after} in place of {before}.</source>
        <translation>因满载而留乘的乘客增加：由 {before} 增至 {after}。</translation>
    </message>
    <message>
        <source>Fewer passengers get no train at all: {after} in place of {before}.</source>
        <translation>始终未能上车的乘客减少：由 {before} 减至 {after}。</translation>
    </message>
    <message>
        <source>More passengers get no train at all: {after} in place of {before}.</source>
        <translation>始终未能上车的乘客增加：由 {before} 增至 {after}。</translation>
    </message>
    <message>
        <source>On these figures, “{after}” costs {share} less to run than “{before}”.</source>
        <translation>按以上指标，“{after}”的运营成本比“{before}”低 {share}。</translation>
    </message>
    <message>
        <source>On these figures, “{after}” costs about as much to run as “{before}”.</source>
        <translation>按以上指标，“{after}”的运营成本与“{before}”大致相同。</translation>
    </message>
    <message>
        <source>On these figures, “{after}” costs {share} more to run than “{before}”.</source>
        <translation>按以上指标，“{after}”的运营成本比“{before}”高 {share}。</translation>
    </message>
    <message>
        <source>Passengers wait {time} less on average.</source>
        <translation>乘客平均少等 {time}。</translation>
    </message>
    <message>
        <source>Passengers wait {time} longer on average.</source>
        <translation>乘客平均多等 {time}。</translation>
    </message>
    <message>
        <source>Their ride is {time} shorter.</source>
        <translation>乘车时间缩短 {time}。</translation>
    </message>
    <message>
        <source>Their ride is {time} longer.</source>
        <translation>乘车时间延长 {time}。</translation>
    </message>
    <message>
        <source>Full trains leave more passengers behind.</source>
        <translation>因满载而留乘的乘客增多。</translation>
    </message>
    <message>
        <source>More passengers get no train at all.</source>
        <translation>始终未能上车的乘客增多。</translation>
    </message>
    <message>
        <source>Most waiting is saved at {station}, {span}: {time} each for {count} people.</source>
        <translation>候车节省最多的是{station} {span}：{count} 人，每人 {time}。</translation>
    </message>
    <message>
        <source>Most waiting is added at {station}, {span}: {time} each for {count} people.</source>
        <translation>候车增加最多的是{station} {span}：{count} 人，每人 {time}。</translation>
    </message>
    <message>
        <source>{minutes} min {seconds} s</source>
        <translation>{minutes} 分 {seconds} 秒</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} 分钟</translation>
    </message>
    <message>
        <source>{names}: the timetable does not say which train runs each trip, so Railplan worked out the units and duties. The real fleet may differ.</source>
        <translation>{names}：时刻表未给出各车次由哪个车底担当，车底和任务由 Railplan 推算。实际车底数可能不同。</translation>
    </message>
    <message>
        <source>{names}: Railplan added the empty runs. The real ones may differ.</source>
        <translation>{names}：空驶车次由 Railplan 添加，可能与实际不同。</translation>
    </message>
    <message>
        <source>{names}: the distances between stations are estimated.</source>
        <translation>{names}：站间距为估算值。</translation>
    </message>
    <message>
        <source>{names}: the journeys are estimated from counts of entries and exits, not observed.</source>
        <translation>{names}：客流由进出站量估算，并非实测。</translation>
    </message>
    <message>
        <source>“{name}”</source>
        <translation>“{name}”</translation>
    </message>
    <message>
        <source>Costs of the day</source>
        <translation>全天成本</translation>
    </message>
    <message>
        <source>“{after}” compared with “{before}”</source>
        <translation>“{after}”与“{before}”的比较</translation>
    </message>
    <message>
        <source>{change} points</source>
        <translation>{change} 个百分点</translation>
    </message>
    <message>
        <source>Up, at {station}</source>
        <translation>上行（{station}）</translation>
    </message>
    <message>
        <source>Down, at {station}</source>
        <translation>下行（{station}）</translation>
    </message>
    <message>
        <source>Trips not in these bands: {count:,}.</source>
        <translation>不在这些开行时段内的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>R{number}</source>
        <translation>交路{number}</translation>
    </message>
    <message>
        <source>other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>lap from {station}</source>
        <translation>自{station}起的环线</translation>
    </message>
    <message>
        <source>{route}, express</source>
        <translation>{route}，快车</translation>
    </message>
    <message>
        <source>at {count:,} stations</source>
        <translation>涉及 {count:,} 个车站</translation>
    </message>
    <message>
        <source>{count:,} times</source>
        <translation>共 {count:,} 次</translation>
    </message>
    <message>
        <source>{sentence} It happens {extent}.</source>
        <translation>{sentence}此类情况{extent}。</translation>
    </message>
    <message>
        <source>A train from {station} to {towards} is promised for {start}, but none can go there without reversing. Promise one towards the junction instead.</source>
        <translation>承诺 {start} 有从{station}开往{towards}的列车，但列车不换向就无法到达。请改为承诺开往分岔站的列车。</translation>
    </message>
    <message>
        <source>{other} finds every track at {station} taken until {trip} leaves.</source>
        <translation>{other} 到达{station}时所有股道均被占用，直至 {trip} 发车。</translation>
    </message>
    <message>
        <source>{trip} needs a time at {station}: a trip has one at every station between its ends. Where it passes, write the time in brackets.</source>
        <translation>{trip} 缺少在{station}的时刻：车次在起终点之间的每一站都须有时刻。通过不停车时，请把时刻写在括号内。</translation>
    </message>
    <message>
        <source>{trip} cannot serve both {here} and {there}, which lie on different branches.</source>
        <translation>{trip} 不能同时经过{here}和{there}，两站位于不同的支线。</translation>
    </message>
    <message>
        <source>No empty run would save a unit or clear a conflict.</source>
        <translation>添加空驶既不能节省车底，也不能消除冲突。</translation>
    </message>
    <message>
        <source>Empty runs: {count:,}, of {km:,.1f} km in all. Units: {units:,}.</source>
        <translation>空驶：{count:,} 个车次，共 {km:,.1f} km。车底：{units:,} 列。</translation>
    </message>
    <message>
        <source>Before, there were {units:,}.</source>
        <translation>此前为 {units:,} 列。</translation>
    </message>
    <message>
        <source>Choose a depot, or stations where the trains are stabled.</source>
        <translation>请选择车辆段，或可驻车的车站。</translation>
    </message>
    <message>
        <source>{setting}: {change}</source>
        <translation>{setting}：{change}</translation>
    </message>
    <message>
        <source>on {count:,} sections</source>
        <translation>涉及 {count:,} 个区间</translation>
    </message>
    <message>
        <source>in {count:,} periods</source>
        <translation>涉及 {count:,} 个时段</translation>
    </message>
    <message>
        <source>in {count:,} rows</source>
        <translation>涉及 {count:,} 行</translation>
    </message>
    <message>
        <source>There is no distance between {here} and {there}. Enter the distances first.</source>
        <translation>{here}与{there}之间没有距离。请先输入里程。</translation>
    </message>
    <message>
        <source>No train runs from {station} to {towards}: passengers change at {junction}.</source>
        <translation>没有从{station}直通{towards}的列车：乘客须在{junction}换乘。</translation>
    </message>
    <message>
        <source>Routes of the service plan named a deleted station, and have changed.</source>
        <translation>开行方案中有交路用到已删除的车站，已随之调整。</translation>
    </message>
    <message>
        <source>None of the expresses&apos; calls is left, so the optimiser chooses them.</source>
        <translation>快车停靠站已全部删除，改由优化器选择。</translation>
    </message>
    <message>
        <source>{trip} can pass only the stations between its ends.</source>
        <translation>{trip} 只能通过其起终点之间的车站。</translation>
    </message>
    <message>
        <source>No train can keep this promise without reversing. Change where it goes.</source>
        <translation>列车不换向就无法兑现此承诺。请修改开往的车站。</translation>
    </message>
    <message>
        <source>non-stop</source>
        <translation>直达</translation>
    </message>
    <message>
        <source>express</source>
        <translation>快车</translation>
    </message>
    <message>
        <source>“{text}” is not a route of this line. Write “{example}”, or two stations with a dash between them. Put “2 ×” before a route that comes twice, and “express” with its calls in brackets after an express.</source>
        <translation>“{text}”不是本线的交路。请写“{example}”，或写两个车站并用短横线连接。连开两列的交路，前面加“2 ×”；快车则在后面加“快车”，并在括号内列出停靠站。</translation>
    </message>
    <message>
        <source>lap</source>
        <translation>环线</translation>
    </message>
    <message>
        <source>The branches meet only at {station}, so it cannot be deleted. Remove a branch first.</source>
        <translation>各支线仅在{station}交汇，因此不能删除该站。请先移除一条支线。</translation>
    </message>
    <message>
        <source>A ring cannot have branches. Open it first.</source>
        <translation>环线不能带支线。请先断开环线。</translation>
    </message>
    <message>
        <source>The line ends at {station}. Add a station instead.</source>
        <translation>{station}是线路的终点。请改为添加车站。</translation>
    </message>
    <message>
        <source>Bands that ran the whole line now serve the branches in turn.</source>
        <translation>原来运行全程的开行时段，现在轮流开往各支线。</translation>
    </message>
    <message>
        <source>Bands with routes of their own do not serve the new branch yet.</source>
        <translation>单独设有交路的开行时段尚未覆盖新支线。</translation>
    </message>
    <message>
        <source>Select a station on a branch.</source>
        <translation>请选择支线上的车站。</translation>
    </message>
    <message>
        <source>Removed: {stations}.</source>
        <translation>已移除：{stations}。</translation>
    </message>
    <message>
        <source>A ring needs at least three stations.</source>
        <translation>环线至少需要三个车站。</translation>
    </message>
    <message>
        <source>A ring cannot have branches. Remove them first.</source>
        <translation>环线不能带支线。请先移除支线。</translation>
    </message>
    <message>
        <source>The line is a ring already.</source>
        <translation>线路已经是环线。</translation>
    </message>
    <message>
        <source>Routes over the whole line are now laps.</source>
        <translation>全程交路已改为环线交路。</translation>
    </message>
    <message>
        <source>The line is not a ring.</source>
        <translation>线路不是环线。</translation>
    </message>
    <message>
        <source>The line now runs from {first} to {last}.</source>
        <translation>线路现为{first}至{last}。</translation>
    </message>
    <message>
        <source>The table now gives each section&apos;s length.</source>
        <translation>表格现在列出各区间的长度。</translation>
    </message>
    <message>
        <source>Join the stations into one line first.</source>
        <translation>请先把车站连成一条线路。</translation>
    </message>
    <message>
        <source>Put the distances in order first.</source>
        <translation>请先把里程按顺序排好。</translation>
    </message>
    <message>
        <source>The selected stations are at the end of the list.</source>
        <translation>所选车站已在列表尽头。</translation>
    </message>
    <message>
        <source>A station can change places only with its neighbour on the line.</source>
        <translation>车站只能与线路上的相邻车站互换位置。</translation>
    </message>
    <message>
        <source>No train can run from {first} to {last} without turning.</source>
        <translation>列车不折返就无法从{first}开到{last}。</translation>
    </message>
    <message>
        <source>No demand with a mean journey of {wanted:g} km fits these counts on this line. The nearest is {km:.1f} km.</source>
        <translation>在本线上，没有平均运距为 {wanted:g} km 的客流能符合这些进出站量。最接近的是 {km:.1f} km。</translation>
    </message>
    <message>
        <source>Its other end, or the same station for a lap of a ring. Leave both empty for the whole line.</source>
        <translation>交路的另一端；环线交路填同一车站。全程则两项都留空。</translation>
    </message>
    <message>
        <source>The stations between at which it calls, parted by semicolons, or non-stop. Leave empty for a train that calls everywhere.</source>
        <translation>中途停靠的车站，用分号隔开，或填“直达”。站站停的列车留空。</translation>
    </message>
    <message>
        <source>It holds several feeds. Unpack it, and choose one of them.</source>
        <translation>其中含有多份 GTFS 数据。请解压后选择一份。</translation>
    </message>
    <message>
        <source>The distances of some trips go back on the way, and are not used: {trips}.</source>
        <translation>部分车次的里程中途倒退，未予采用：{trips}。</translation>
    </message>
    <message>
        <source>None of these trips runs on the scenario&apos;s line.</source>
        <translation>这些车次都不在本方案的线路上运行。</translation>
    </message>
    <message>
        <source>Empty runs that leave the line are left out ({count}): {trips}.</source>
        <translation>驶出本线的空驶车次已略过（{count} 个）：{trips}。</translation>
    </message>
    <message>
        <source>No trip of route {route} can be read.</source>
        <translation>线路 {route} 没有可读取的车次。</translation>
    </message>
    <message>
        <source>These routes do not make one line. Choose fewer of them: {routes}.</source>
        <translation>这些线路不能构成一条线。请少选几条：{routes}。</translation>
    </message>
    <message>
        <source>Route {route} has a shape that Railplan cannot plan.</source>
        <translation>Railplan 不支持线路 {route} 的线路形态。</translation>
    </message>
    <message>
        <source>Route {route} does not run on {date}.</source>
        <translation>线路 {route} 在 {date} 不运行。</translation>
    </message>
    <message>
        <source>Trips that go out and back are cut where they turn, which makes {count:,} more.</source>
        <translation>往返运行的车次已在折返处拆开，因此增加 {count:,} 个车次。</translation>
    </message>
    <message>
        <source>Stops where nobody may get on or off are passed: {count:,}.</source>
        <translation>不办理上下客的停站按通过处理：{count:,} 处。</translation>
    </message>
    <message>
        <source>{station} ring</source>
        <translation>{station}环线</translation>
    </message>
    <message>
        <source>{last} via {station}</source>
        <translation>{last}（经{station}）</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>卡号</translation>
    </message>
    <message>
        <source>Many of the times would run backwards, as at {cells}.</source>
        <translation>照此读取，许多时刻会倒退，如 {cells}。</translation>
    </message>
    <message>
        <source>Trains would mostly take over an hour from one station to the next, as at {cells}.</source>
        <translation>照此读取，列车在相邻两站间大多要运行一小时以上，如 {cells}。</translation>
    </message>
    <message>
        <source>Trains would mostly stand for over ten minutes at a station, as at {cells}.</source>
        <translation>照此读取，列车大多要停站十分钟以上，如 {cells}。</translation>
    </message>
    <message>
        <source>A run or a stop takes far longer than the others, up to {duration}: see {cells}.</source>
        <translation>有的区间运行或停站时间远长于其他，最长达 {duration}：见 {cells}。</translation>
    </message>
    <message>
        <source>From {start} to {end}, {km:g} km in {seconds:g} s is {speed:,.0f} km/h. See {cells}.</source>
        <translation>{start}至{end}，{km:g} km 用时 {seconds:g} 秒，相当于 {speed:,.0f} km/h。见 {cells}。</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>（空）</translation>
    </message>
    <message>
        <source>“{names}” is left out as a total, since its counts are the sums of the others.</source>
        <translation>“{names}”的数值是其余各项之和，已作为合计略过。</translation>
    </message>
    <message>
        <source>These intervals are sums of shorter ones, and are left out: {spans}.</source>
        <translation>以下客流时段是较短时段的合计，已略过：{spans}。</translation>
    </message>
    <message>
        <source>The count is merged over {range}, so it could be that of each cell or of all together. Unmerge them, and give each its own count.</source>
        <translation>人数写在合并单元格 {range} 中，可能是每格的人数，也可能是总数。请取消合并，并逐格填写。</translation>
    </message>
    <message>
        <source>The sheet “{name}” is hidden, but is read.</source>
        <translation>工作表“{name}”是隐藏的，但仍已读取。</translation>
    </message>
    <message>
        <source>Hidden rows are read like the others: {rows}.</source>
        <translation>隐藏的行已照常读取：{rows}。</translation>
    </message>
    <message>
        <source>Hidden columns are read like the others: {columns}.</source>
        <translation>隐藏的列已照常读取：{columns}。</translation>
    </message>
    <message>
        <source>The times are moved by {offset} to make them local.</source>
        <translation>时刻已平移 {offset}，换算为当地时间。</translation>
    </message>
    <message>
        <source>The times are in UTC (see cell {cell}), and are read as local times.</source>
        <translation>时刻为 UTC（见单元格 {cell}），但按当地时间读取。</translation>
    </message>
    <message>
        <source>Sheet “{name}”: {note}</source>
        <translation>工作表“{name}”：{note}</translation>
    </message>
    <message>
        <source>These are too many days to keep one by one. Only their mean is kept.</source>
        <translation>天数太多，无法逐日保留，仅保留平均值。</translation>
    </message>
    <message>
        <source>These days have far fewer passengers than the busiest, and pull the mean down: {days}.</source>
        <translation>以下日期的客流远少于最繁忙的一天，会拉低平均值：{days}。</translation>
    </message>
    <message>
        <source>“{title}” names parts of the day, such as “{text}”, but not their hours. Write those with the names, as in “AM peak 07:00-10:00”, or leave the column out and read one part at a time.</source>
        <translation>“{title}”给出了“{text}”等时段名称，但没有起止时刻。请把时刻写在名称旁，如“早高峰 07:00-10:00”，或不使用此列，每次只读取一个时段。</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>进站量</translation>
    </message>
    <message>
        <source>Exits</source>
        <translation>出站量</translation>
    </message>
    <message>
        <source>Some of the counts have times and others have none.</source>
        <translation>部分进出站量有时刻，其余的没有。</translation>
    </message>
    <message>
        <source>{stations} stations and {count:,} intervals are too many to estimate. Use longer intervals, or fewer stations.</source>
        <translation>{stations} 个车站、{count:,} 个客流时段，规模太大，无法估算。请加长客流时段或减少车站。</translation>
    </message>
    <message>
        <source>The mean journey on the line is {km:.1f} km.</source>
        <translation>本线平均运距为 {km:.1f} km。</translation>
    </message>
    <message>
        <source>The counts only rise. If they are running totals, the demand is far too high.</source>
        <translation>数值只增不减。如果是累计读数，客流会严重偏高。</translation>
    </message>
    <message>
        <source>Entries and exits differ by {share:.0%}, so the exits are scaled to the entries. Are stations or changes from other lines missing?</source>
        <translation>进站量与出站量相差 {share:.0%}，已按进站量缩放出站量。是否缺少车站，或缺少其他线路的换乘客流？</translation>
    </message>
    <message>
        <source>The counts are for {count:,} stations, and a line has from 2 to {most}.</source>
        <translation>进出站量涉及 {count:,} 个车站，而一条线路可有 2 至 {most} 个。</translation>
    </message>
    <message>
        <source>These stations have no counts: {names}.</source>
        <translation>以下车站没有进出站量：{names}。</translation>
    </message>
    <message>
        <source>The stations are taken to lie in the table&apos;s order, from {first} to {last}, {km:g} km and {minutes:g} minutes apart.</source>
        <translation>假定车站按表中顺序排列，从{first}到{last}，站间距 {km:g} km，运行 {minutes:g} 分钟。</translation>
    </message>
    <message>
        <source>Where the line has no distance or running time yet, stations are taken to be {km:g} km and {minutes:g} minutes apart.</source>
        <translation>线路尚无里程或运行时间之处，假定站间距 {km:g} km，运行 {minutes:g} 分钟。</translation>
    </message>
    <message>
        <source>Entry or exit</source>
        <translation>进出站类型</translation>
    </message>
    <message>
        <source>No entries and exits were found. They need columns headed station, entries and exits, or a column for each period or for each station.</source>
        <translation>未找到进出站量。需要标题为车站、进站和出站的列，或每个时段一列，或每个车站一列。</translation>
    </message>
    <message>
        <source>Empty counts, which are read as 0: {count:,}.</source>
        <translation>空白的人数已读作 0：{count:,} 处。</translation>
    </message>
    <message>
        <source>There are no counts under the header.</source>
        <translation>表头下没有进出站量。</translation>
    </message>
    <message>
        <source>The table seems to hold entries and exits by station, but several columns could hold the same counts: {columns}. Choose one for each.</source>
        <translation>表中似乎是各站进出站量，但有多列可能是同一项数据：{columns}。请为每项选择一列。</translation>
    </message>
    <message>
        <source>“{text}” is neither entries nor exits.</source>
        <translation>“{text}”既不是进站也不是出站。</translation>
    </message>
    <message>
        <source>The table seems to hold entries by station, but no exits.</source>
        <translation>表中似乎是各站进站量，但没有出站量。</translation>
    </message>
    <message>
        <source>The table seems to hold exits by station, but no entries.</source>
        <translation>表中似乎是各站出站量，但没有进站量。</translation>
    </message>
    <message>
        <source>The table seems to hold counts by station, but not whether in or out.</source>
        <translation>表中似乎是各站人数，但未说明是进站还是出站。</translation>
    </message>
    <message>
        <source>The table seems to hold counts by station, but they are all 0.</source>
        <translation>表中似乎是各站人数，但全部为 0。</translation>
    </message>
    <message>
        <source>To estimate who travels where, both entries and exits are needed: in two columns, told apart by a column, or on two sheets called entries and exits.</source>
        <translation>估算乘客的起讫点，需要同时有进站量和出站量：分为两列，或用一列加以区分，或分别放在名为“进站”和“出站”的两张工作表中。</translation>
    </message>
    <message>
        <source>Time of entry</source>
        <translation>进站时间</translation>
    </message>
    <message>
        <source>This is not a time such as 2030-01-31 07:30:00.</source>
        <translation>这不是形如 2030-01-31 07:30:00 的时间。</translation>
    </message>
    <message>
        <source>This looks like a card&apos;s number, in the wrong column.</source>
        <translation>这像是卡号，放错了列。</translation>
    </message>
    <message>
        <source>The other rows have a date, but this one has none.</source>
        <translation>其他行都有日期，此行没有。</translation>
    </message>
    <message>
        <source>No row has a time of entry and both stations.</source>
        <translation>没有一行同时具有进站时间和进出两站。</translation>
    </message>
    <message>
        <source>{count:,} journeys are counted into intervals of {minutes:g} minutes, by their times of entry.</source>
        <translation>{count:,} 次出行已按进站时间计入每 {minutes:g} 分钟的客流时段。</translation>
    </message>
    <message>
        <source>{count:,} rows of the table lack a station or a time, and are left out.</source>
        <translation>表中 {count:,} 行缺少车站或时间，已略过。</translation>
    </message>
    <message>
        <source>Each row stands for as many passengers as “{title}” says.</source>
        <translation>每行代表的乘客数以“{title}”为准。</translation>
    </message>
    <message>
        <source>{count:,} rows of the table lack a station or a time, or are neither entry nor exit, and are left out.</source>
        <translation>表中 {count:,} 行缺少车站或时间，或既非进站也非出站，已略过。</translation>
    </message>
    <message>
        <source>“{title}” does not say which taps are entries and which are exits. Both are needed.</source>
        <translation>“{title}”未能区分哪些刷卡是进站、哪些是出站。两者都需要。</translation>
    </message>
    <message>
        <source>{code} under “{title}” is taken as an entry, since most cards start with it.</source>
        <translation>“{title}”列中的 {code} 视为进站，因为多数卡的首条记录是此值。</translation>
    </message>
    <message>
        <source>No card has an entry that is followed by an exit, so there is no journey.</source>
        <translation>没有一张卡在进站后有出站记录，因此没有出行。</translation>
    </message>
    <message>
        <source>The taps are paired by card into {count:,} journeys, which are counted into intervals of {minutes:g} minutes by their times of entry.</source>
        <translation>刷卡记录已按卡号配对为 {count:,} 次出行，并按进站时间计入每 {minutes:g} 分钟的客流时段。</translation>
    </message>
    <message>
        <source>Unpaired taps, which are left out: {count:,}.</source>
        <translation>未能配对而略过的刷卡记录：{count:,} 条。</translation>
    </message>
    <message>
        <source>{share:.0%} of the taps are unpaired, so the demand is too low.</source>
        <translation>{share:.0%} 的刷卡记录未能配对，因此客流偏低。</translation>
    </message>
    <message>
        <source>Outside station</source>
        <translation>线外车站</translation>
    </message>
    <message>
        <source>Joins the line at</source>
        <translation>换入本线的车站</translation>
    </message>
    <message>
        <source>Minutes to get there</source>
        <translation>到达该站的分钟数</translation>
    </message>
    <message>
        <source>{text} is not from 0 to {most} minutes.</source>
        <translation>{text} 不在 0 至 {most} 分钟之间。</translation>
    </message>
    <message>
        <source>A row for each journey</source>
        <translation>每次出行一行</translation>
    </message>
    <message>
        <source>A row for each tap of a card</source>
        <translation>每次刷卡一行</translation>
    </message>
    <message>
        <source>Counts of entries and exits</source>
        <translation>进出站量</translation>
    </message>
    <message>
        <source>matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>The counts are totals of {days} days, and are divided by that.</source>
        <translation>人数是 {days} 天的合计，已除以天数。</translation>
    </message>
    <message>
        <source>No demand was found. It needs columns headed origin, destination and passengers; a matrix with the same stations along the top and down the side; a row for each journey or tap, with its time; or entries and exits by station.</source>
        <translation>未找到客流。需要以下形式之一：标题为起点、终点和乘客的列；首行与首列车站相同的矩阵；每次出行或刷卡一行并带时间；各站进出站量。</translation>
    </message>
    <message>
        <source>If the table has no header, say which column holds what.</source>
        <translation>如果表格没有表头，请指定各列的内容。</translation>
    </message>
    <message>
        <source>The columns are: {titles}.</source>
        <translation>现有的列：{titles}。</translation>
    </message>
    <message>
        <source>The table holds only one day, which is read.</source>
        <translation>表中只有一天，已读取该天。</translation>
    </message>
    <message>
        <source>Which column holds the passengers? It could be: {titles}.</source>
        <translation>哪一列是乘客人数？可能是：{titles}。</translation>
    </message>
    <message>
        <source>The table seems to list pairs of stations. Demand also needs a column “passengers”, or a row for each journey with its time of entry.</source>
        <translation>表中似乎列出了起讫对。客流还需要“乘客”列，或每次出行一行并带进站时间。</translation>
    </message>
    <message>
        <source>Is an estimate</source>
        <translation>是否为估算</translation>
    </message>
    <message>
        <source>The table seems to hold something else: {kind}.</source>
        <translation>表中似乎是其他内容：{kind}。</translation>
    </message>
    <message>
        <source>The table lists sections, so the stations are taken from their ends.</source>
        <translation>表中列出的是区间，车站取自各区间的两端。</translation>
    </message>
    <message>
        <source>These sections make branches or a ring, which a table of stations cannot hold. Import them as sections.</source>
        <translation>这些区间构成支线或环线，车站表无法表示。请作为区间导入。</translation>
    </message>
    <message>
        <source>The stations are taken from the sections. Fill in their tracks and depots.</source>
        <translation>车站取自区间表。请填写各站的配线和车辆段。</translation>
    </message>
    <message>
        <source>The stations lie in a row as they are listed, so the sections are removed.</source>
        <translation>车站按所列顺序排成一条线，因此已移除区间表。</translation>
    </message>
    <message>
        <source>This is the mean of {count} days: {days}.</source>
        <translation>这是 {count} 天的平均值：{days}。</translation>
    </message>
    <message>
        <source>There is no “{name}”.</source>
        <translation>没有“{name}”。</translation>
    </message>
    <message>
        <source>Both stations</source>
        <translation>两端车站</translation>
    </message>
    <message>
        <source>“{text}” can be split into two stations in several ways. Write “A -&gt; B”.</source>
        <translation>“{text}”有多种拆成两个车站的方式。请写成“A -&gt; B”。</translation>
    </message>
    <message>
        <source>“{text}” does not name two stations, as “A -&gt; B” does.</source>
        <translation>“{text}”没有像“A -&gt; B”那样给出两个车站。</translation>
    </message>
    <message>
        <source>Where a section has a row each way, the first is up and gives its length.</source>
        <translation>区间两个方向各有一行时，第一行为上行，长度以该行为准。</translation>
    </message>
    <message>
        <source>A section with one row has the same running time both ways.</source>
        <translation>只有一行的区间，上下行运行时间相同。</translation>
    </message>
    <message>
        <source>“{title}” is read as each section&apos;s length, but grows like a distance from the start.</source>
        <translation>“{title}”按各区间的长度读取，但其数值像累计里程一样递增。</translation>
    </message>
    <message>
        <source>The service plan has {count:,.0f} trips, {most:,.0f} of them at this headway; the limit is {limit:,}.</source>
        <translation>开行方案共有 {count:,.0f} 个车次，其中 {most:,.0f} 个采用此间隔；上限为 {limit:,}。</translation>
    </message>
    <message>
        <source>The rows between the stations are read as their sections.</source>
        <translation>车站之间的行按区间读取。</translation>
    </message>
    <message>
        <source>“{title}” is read as the distance between stations.</source>
        <translation>“{title}”按站间距读取。</translation>
    </message>
    <message>
        <source>“{title}” is read as the time from the first station.</source>
        <translation>“{title}”按自首站起的累计时间读取。</translation>
    </message>
    <message>
        <source>Distances and running times are taken from the sections, not from here.</source>
        <translation>里程和运行时间取自区间表，而非此表。</translation>
    </message>
    <message>
        <source>For a ring, list each station once, and join them in a sections table.</source>
        <translation>环线的每个车站只列一次，并在区间表中把它们连接起来。</translation>
    </message>
    <message>
        <source>{count} sections, {km:,.1f} km in all.</source>
        <translation>{count} 个区间，共 {km:,.1f} km。</translation>
    </message>
    <message>
        <source>The line is a ring. Up is from {first} towards {second}.</source>
        <translation>线路为环线。上行为{first}往{second}方向。</translation>
    </message>
    <message>
        <source>The line branches at {junctions}. Up is from {starts} to {ends}.</source>
        <translation>线路在{junctions}分岔。上行为{starts}至{ends}。</translation>
    </message>
    <message>
        <source>An estimate of {summary}</source>
        <translation>估算值：{summary}</translation>
    </message>
    <message>
        <source>heading</source>
        <translation>小标题</translation>
    </message>
    <message>
        <source>“{text}” has no train before it to repeat.</source>
        <translation>“{text}”之前没有可供重复的列车。</translation>
    </message>
    <message>
        <source>“{text}” does not say how often trains run. Write it as “then every 10 minutes”.</source>
        <translation>“{text}”未说明行车间隔。请写成“此后每 10 分钟”。</translation>
    </message>
    <message>
        <source>“{text}” does not say until when. Put the last train after it, or add “until 22:00”.</source>
        <translation>“{text}”未说明到何时为止。请在其后列出最后一班车，或加上“至 22:00”。</translation>
    </message>
    <message>
        <source>The train after “{text}” is not the later one.</source>
        <translation>“{text}”之后的列车并不晚于之前的列车。</translation>
    </message>
    <message>
        <source>For “{text}” in cell {cell}, {count} trips are filled in, from {first} to {last}.</source>
        <translation>已按单元格 {cell} 中的“{text}”补入 {count} 个车次，{first} 至 {last}。</translation>
    </message>
    <message>
        <source>“{text}” in cell {cell} does not give the trains&apos; exact times. They are put {headway} apart.</source>
        <translation>单元格 {cell} 中的“{text}”未给出列车的确切时刻，已按 {headway} 的间隔排列。</translation>
    </message>
    <message>
        <source>The times seem to be on the twelve-hour clock, so {written} in cell {cell} is read as {time}.</source>
        <translation>时刻似乎是 12 小时制，因此单元格 {cell} 中的 {written} 读作 {time}。</translation>
    </message>
    <message>
        <source>{time} in cell {cell} is read as after midnight, not as in the afternoon.</source>
        <translation>单元格 {cell} 中的 {time} 按午夜之后读取，而非下午。</translation>
    </message>
    <message>
        <source>No trips are filled in for “{text}” in cell {cell}, which does not stand between trains.</source>
        <translation>单元格 {cell} 中的“{text}”不在两列车之间，未据此补入车次。</translation>
    </message>
    <message>
        <source>These times have no station.</source>
        <translation>这些时刻没有对应的车站。</translation>
    </message>
    <message>
        <source>Cell {cell} names no station, so its times are read as departures from {name}.</source>
        <translation>单元格 {cell} 没有站名，其时刻按{name}的发车时刻读取。</translation>
    </message>
    <message>
        <source>The trips make a shape that Railplan cannot plan.</source>
        <translation>Railplan 不支持这些车次构成的线路形态。</translation>
    </message>
    <message>
        <source>The stops of these trips are put in order of time: {names}.</source>
        <translation>以下车次的停站已按时间排序：{names}。</translation>
    </message>
    <message>
        <source>title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>其他日期</translation>
    </message>
    <message>
        <source>Join them into stations</source>
        <translation>合并为车站</translation>
    </message>
    <message>
        <source>Each is a station</source>
        <translation>各为一个车站</translation>
    </message>
    <message>
        <source>Platforms are joined into stations: {pairs}.</source>
        <translation>站台已合并为车站：{pairs}。</translation>
    </message>
    <message>
        <source>These trips have the same times as another: {names}.</source>
        <translation>以下车次与另一车次的时刻完全相同：{names}。</translation>
    </message>
    <message>
        <source>The timetable has no trip that calls at two stations of the line.</source>
        <translation>时刻表中没有停靠本线两个车站的车次。</translation>
    </message>
    <message>
        <source>This seems to be a grid of times that names no stations. Put their names in a column beside the times, or in a row above them.</source>
        <translation>这似乎是一张没有站名的时刻表格。请把站名写在时刻旁的一列，或时刻上方的一行。</translation>
    </message>
    <message>
        <source>These seem to be departures by station, not trips: nothing says which times belong to one train. A column of train numbers is needed, or a column or row of times for each train.</source>
        <translation>这似乎是各站的发车时刻，而不是车次：无法判断哪些时刻属于同一列车。需要一列车次号，或每个车次的时刻单独一列或一行。</translation>
    </message>
    <message>
        <source>This seems to be a list of stations with their running times or distances, which can be imported as stations. A timetable needs each train&apos;s times of day.</source>
        <translation>这似乎是带运行时间或里程的车站表，可作为车站导入。时刻表需要每个车次的具体时刻。</translation>
    </message>
    <message>
        <source>This seems to list trips from one station to another. A row is needed for each stop, with its trip, station, arrival and departure.</source>
        <translation>这似乎只列出了各车次的始发站和终到站。需要每次停站一行，包含车次、车站、到达和出发。</translation>
    </message>
    <message>
        <source>These seem to be first and last trains, which can be imported as such. A timetable needs the trains between them too.</source>
        <translation>这似乎是首末班车，可作为首末班车导入。时刻表还需要其间的列车。</translation>
    </message>
    <message>
        <source>This seems to be a table of headways, which can be imported as a service plan or as periods. A timetable needs each train&apos;s times at the stations.</source>
        <translation>这似乎是行车间隔表，可作为开行方案或时段导入。时刻表需要每个车次在各站的时刻。</translation>
    </message>
    <message>
        <source>It needs columns headed trip, station, arrival and departure, or a grid of times with the stations along one side.</source>
        <translation>需要标题为车次、车站、到达和出发的列，或一侧列有车站的时刻表格。</translation>
    </message>
    <message>
        <source>No timetable was found.</source>
        <translation>未找到时刻表。</translation>
    </message>
    <message>
        <source>“{text}” is not a minute past the hour.</source>
        <translation>“{text}”不是整点后的分钟数。</translation>
    </message>
    <message>
        <source>{trip} goes from {here} to {there}, for which it would have to reverse. A trip keeps to one direction.</source>
        <translation>{trip} 从{here}开往{there}，途中必须换向。一个车次只能沿一个方向运行。</translation>
    </message>
    <message>
        <source>Trips that reverse or leave the line are left out ({count}): {names}.</source>
        <translation>中途换向或驶出本线的车次已略过（{count} 个）：{names}。</translation>
    </message>
    <message>
        <source>“{title}” names no unit, and is read as metres.</source>
        <translation>“{title}”未注明单位，按米读取。</translation>
    </message>
    <message>
        <source>“{title}” names no unit, and is read as minutes.</source>
        <translation>“{title}”未注明单位，按分钟读取。</translation>
    </message>
    <message>
        <source>Empty runs can be added once the scenario is complete.</source>
        <translation>方案补充完整后，才能添加空驶车次。</translation>
    </message>
    <message>
        <source>a depot at {station}</source>
        <translation>{station}车辆段</translation>
    </message>
    <message>
        <source>stabling for {count} at {station}</source>
        <translation>{station}驻车 {count} 列</translation>
    </message>
    <message>
        <source>Check where trains spend the night. Assumed: {places}.</source>
        <translation>请核对列车的过夜地点。现假定为：{places}。</translation>
    </message>
    <message>
        <source>Where trains spend the night: {places}.</source>
        <translation>列车过夜地点：{places}。</translation>
    </message>
    <message>
        <source>The day runs without a conflict.</source>
        <translation>全天运行没有冲突。</translation>
    </message>
    <message>
        <source>Conflicts in the file itself: {count:,}. Their causes:</source>
        <translation>文件本身的冲突：{count:,} 处。原因如下：</translation>
    </message>
    <message>
        <source>The list of conflicts has the other {count:,}.</source>
        <translation>其余 {count:,} 项见冲突列表。</translation>
    </message>
    <message>
        <source>Trips that go round more than once are cut into laps, which makes {count:,} more.</source>
        <translation>绕行超过一圈的车次已按圈拆开，因此增加 {count:,} 个车次。</translation>
    </message>
    <message>
        <source>and others</source>
        <translation>等</translation>
    </message>
    <message>
        <source>Trips that skip stations pass them without calling ({count:,}): {trips}.</source>
        <translation>跳站的车次按通过不停车处理（{count:,} 个）：{trips}。</translation>
    </message>
    <message>
        <source>Passing times are worked out from the running times and the order of the trains, at {stations}.</source>
        <translation>在{stations}的通过时刻，由区间运行时间和列车顺序推算。</translation>
    </message>
    <message>
        <source>Passing a station is taken to save {time}, going by the quickest express.</source>
        <translation>按最快的快车推算，每通过一站节省 {time}。</translation>
    </message>
    <message>
        <source>Passing tracks are assumed where trains overtake or stand side by side: {stations}.</source>
        <translation>在列车越行或同时停靠的车站，假定设有越行线：{stations}。</translation>
    </message>
    <message>
        <source>The line may have more than one track each way: trains overtake between stations ({count:,}). Railplan plans for one, so those show as conflicts.</source>
        <translation>线路每个方向可能不止一条正线：有列车在区间越行（{count:,} 次）。Railplan 按每方向一条正线编制，因此这些越行显示为冲突。</translation>
    </message>
    <message>
        <source>{reason} These trips are left out ({count:,}): {trips}.</source>
        <translation>{reason}以下车次已略过（{count:,} 个）：{trips}。</translation>
    </message>
    <message>
        <source>{reason} Trips ({count:,}): {trips}.</source>
        <translation>{reason}车次（{count:,} 个）：{trips}。</translation>
    </message>
    <message>
        <source>Trains go round a loop from {station} by way of {stations}, and also along a line that leads to it. A loop with a tail is neither a ring nor a line with branches.</source>
        <translation>列车从{station}经{stations}绕环运行，也在通往该环的线路上运行。这种勺形线路既不是环线，也不是带支线的线路。</translation>
    </message>
    <message>
        <source>Trains go round a loop from {station} by way of {stations}, which the other trips do not keep to. A line may have branches or be one ring, but not both.</source>
        <translation>列车从{station}经{stations}绕环运行，而其他车次不沿此环运行。线路可以带支线，也可以是一条环线，但不能兼有。</translation>
    </message>
    <message>
        <source>Trains between {first} and {last} share no station with the others, so they are another line.</source>
        <translation>{first}与{last}之间的列车与其他列车没有共同的车站，属于另一条线路。</translation>
    </message>
    <message>
        <source>Trains leave the ring at {station} for {stations}. A line may have branches or be one ring, but not both.</source>
        <translation>列车在{station}驶离环线，开往{stations}。线路可以带支线，也可以是一条环线，但不能兼有。</translation>
    </message>
    <message>
        <source>Trains cross the others&apos; line at {station} and share no track with them, so they are another line.</source>
        <translation>列车在{station}与其他列车的线路交叉，但不共线运行，属于另一条线路。</translation>
    </message>
    <message>
        <source>Trains between {start} and {end} by way of {way} close a loop between two branches. A line may have branches or be one ring, but not both.</source>
        <translation>{start}与{end}之间经{way}的列车，使两条支线连成了环。线路可以带支线，也可以是一条环线，但不能兼有。</translation>
    </message>
    <message>
        <source>There are two routes between {start} and {end}: by way of {usual}, and by way of {way}. A line has only one. If all those stations lie in a row, some trip must call at them all to show their order.</source>
        <translation>{start}与{end}之间有两条径路：经{usual}，或经{way}。一条线路只能有一条。如果这些车站都在一条线上，须有车次全部停靠，才能确定其顺序。</translation>
    </message>
    <message>
        <source>There is a one-way loop between {start} and {end}: by way of {usual} in one direction, and of {way} in the other. A line has the same stations both ways, so if those are the same, give them the same names.</source>
        <translation>{start}与{end}之间有单向环：一个方向经{usual}，另一方向经{way}。线路上下行的车站须相同；如果它们是同一批车站，请使用相同的站名。</translation>
    </message>
    <message>
        <source>Between {first} and {last}, trains call at other stations than the rest, in an order that fits no one line.</source>
        <translation>在{first}与{last}之间，有列车停靠的车站与其余列车不同，其顺序无法排成一条线路。</translation>
    </message>
    <message>
        <source>On the line that the other trips make, trains would have to reverse to run between {start} and {end}. A trip keeps to one direction.</source>
        <translation>在其他车次构成的线路上，列车在{start}与{end}之间运行必须换向。一个车次只能沿一个方向运行。</translation>
    </message>
    <message>
        <source>Trains run only one way on {sections}. If that is no branch, but a station under a second name, give it one name.</source>
        <translation>{sections}只有单向列车。如果这不是支线，而是同一车站用了两个名称，请统一站名。</translation>
    </message>
    <message>
        <source>The shortest turnarounds are those that are run: {stations}.</source>
        <translation>最短折返时间取自实际运行：{stations}。</translation>
    </message>
    <message>
        <source>It has too many days to test on: at most {limit}.</source>
        <translation>用于测试的天数太多：最多 {limit} 天。</translation>
    </message>
    <message>
        <source>The date {text} is read as {date}.</source>
        <translation>日期 {text} 已读作 {date}。</translation>
    </message>
    <message>
        <source>No column is headed “{title}”.</source>
        <translation>没有标题为“{title}”的列。</translation>
    </message>
    <message>
        <source>Read with care</source>
        <translation>注意事项</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>主要变化</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设条件</translation>
    </message>
    <message>
        <source>Change (%)</source>
        <translation>变化（%）</translation>
    </message>
    <message>
        <source>Service plans</source>
        <translation>开行方案</translation>
    </message>
    <message>
        <source>Hour by hour</source>
        <translation>分时对比</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Who gains and who loses</source>
        <translation>谁受益，谁受损</translation>
    </message>
    <message>
        <source>The change in the mean wait, in seconds, by where and when passengers come. A × is where more get no train. Time on the train is not in it.</source>
        <translation>平均候车的变化（秒），按乘客到站的地点和时间列出。× 表示未能上车的人增多。不含乘车时间。</translation>
    </message>
    <message>
        <source>Mean wait (s)</source>
        <translation>平均候车（秒）</translation>
    </message>
    <message>
        <source>Minutes of waiting saved</source>
        <translation>节省的候车分钟数</translation>
    </message>
    <message>
        <source>Stations and hours</source>
        <translation>分站分时</translation>
    </message>
    <message>
        <source>Ring from {first} via {next}</source>
        <translation>环线，自{first}经{next}</translation>
    </message>
    <message>
        <source>6/12:30 passes without calling</source>
        <translation>6/12:30 表示通过不停车</translation>
    </message>
    <message>
        <source>Bold: waits to be overtaken</source>
        <translation>粗体表示待避</translation>
    </message>
    <message>
        <source>|| goes by another branch</source>
        <translation>|| 表示经由其他支线</translation>
    </message>
    <message>
        <source>… does not go there</source>
        <translation>… 表示不到该站</translation>
    </message>
    <message>
        <source>Express trips</source>
        <translation>快车车次</translation>
    </message>
    <message>
        <source>Passenger trips by route, both ways</source>
        <translation>各交路载客车次（双向）</translation>
    </message>
    <message>
        <source>For branches or a ring, fill in the sheet sections. On a straight line it stays empty.</source>
        <translation>有支线或为环线时，请填写 sections 工作表。普通线路留空即可。</translation>
    </message>
    <message>
        <source>With sections, the stations need no km or running times, and may be in any order.</source>
        <translation>填写区间后，车站无需里程和运行时间，顺序也可任意。</translation>
    </message>
    <message>
        <source>Sections all go up the line. Two that start or end at one station make a junction.</source>
        <translation>区间一律沿上行方向填写。两个区间起于或止于同一车站，该站即为分岔站。</translation>
    </message>
    <message>
        <source>On a ring, the last section leads back to the first station.</source>
        <translation>环线的最后一个区间回到第一个车站。</translation>
    </message>
    <message>
        <source>For expresses, give the parameter stop_loss_s, and passing_tracks where they overtake.</source>
        <translation>开行快车时，请填写参数 stop_loss_s，并为越行站填写 passing_tracks。</translation>
    </message>
    <message>
        <source>Working timetable: {line}</source>
        <translation>运营时刻表：{line}</translation>
    </message>
    <message>
        <source>Stopped before anything better than today&apos;s timetable was found.</source>
        <translation>已停止，尚未找到优于现行时刻表的计划。</translation>
    </message>
    <message>
        <source>Nothing better than today&apos;s timetable was found within its limits.</source>
        <translation>在现行时刻表的限额内，未找到更好的计划。</translation>
    </message>
    <message>
        <source>The new plan keeps today&apos;s first and last trains. Units: {units:,} (today {old_units:,}). Train-km: {km:,.0f} (today {old_km:,.0f}). Mean wait: {wait} (today {old_wait}).</source>
        <translation>新计划保持现行的首末班车。车底：{units:,}（现行 {old_units:,}）。列车公里：{km:,.0f}（现行 {old_km:,.0f}）。平均候车：{wait}（现行 {old_wait}）。</translation>
    </message>
    <message>
        <source>Without demand, there is no waiting to keep to. Enter it first.</source>
        <translation>没有客流，就没有可参照的候车时间。请先输入客流。</translation>
    </message>
    <message>
        <source>Stopped before a plan was found that keeps the promises.</source>
        <translation>已停止，尚未找到满足各项承诺的计划。</translation>
    </message>
    <message>
        <source>Today&apos;s timetable breaks the scenario&apos;s rules, and no plan was found that keeps them with today&apos;s first and last trains, {units:,.0f} units and {km:,.0f} train-km.</source>
        <translation>现行时刻表违反方案的规则；在现行首末班车、{units:,.0f} 列车底和 {km:,.0f} 列车公里的条件下，未找到符合规则的计划。</translation>
    </message>
    <message>
        <source>Take the rules from the timetable, and try again.</source>
        <translation>请按时刻表放宽规则后重试。</translation>
    </message>
    <message>
        <source>It would also need no more waiting, and nobody more left behind or stranded.</source>
        <translation>此外还要求候车不增加，留乘和滞留乘客也不增加。</translation>
    </message>
    <message>
        <source>Today&apos;s timetable has no passenger trips to improve on.</source>
        <translation>现行时刻表没有可供改进的载客车次。</translation>
    </message>
    <message>
        <source>Today&apos;s first and last trains do not fit the scenario&apos;s service day.</source>
        <translation>现行首末班车超出方案的运营时间。</translation>
    </message>
    <message>
        <source>Stopped before today&apos;s timetable had its empty runs.</source>
        <translation>已停止，尚未为现行时刻表补齐空驶车次。</translation>
    </message>
    <message>
        <source>Today&apos;s timetable lacked empty runs or units, so they were worked out first. With them it has {units:,} units and {km:,.0f} train-km, of which {empty:,.0f} are empty.</source>
        <translation>现行时刻表缺少空驶车次或车底，已先行推算。补齐后共 {units:,} 列车底、{km:,.0f} 列车公里，其中空驶 {empty:,.0f}。</translation>
    </message>
    <message>
        <source>Today&apos;s units and empty runs are Railplan&apos;s estimate, and so are the limits.</source>
        <translation>现行的车底和空驶车次是 Railplan 的估算，各项限额也是如此。</translation>
    </message>
    <message>
        <source>Today&apos;s timetable breaks the scenario&apos;s rules, and the new plan has to keep them, so it may be worse in some figures. To compare like with like, take the rules from the timetable first.</source>
        <translation>现行时刻表违反方案的规则，而新计划必须遵守，因此部分指标可能更差。要在同一口径下比较，请先按时刻表放宽规则。</translation>
    </message>
    <message>
        <source>The demand&apos;s intervals, with those of passengers who change branches, start and end at {times:,} different times; with {stations} stations the limit is {most:,}. Use longer intervals.</source>
        <translation>客流时段（含支线间换乘乘客的时段）共有 {times:,} 个不同的起止时刻；{stations} 个车站时上限为 {most:,}。请加长客流时段。</translation>
    </message>
    <message>
        <source>The stop loss of {loss:g} s leaves a train that does not stop no time between {start} and {end}, which take {run:g} s from stop to stop. Make it shorter.</source>
        <translation>{start}至{end}从起车到停车共 {run:g} 秒，扣除 {loss:g} 秒的通过节省时间后，不停站的列车就没有运行时间了。请减小该值。</translation>
    </message>
    <message>
        <source>Passing tracks</source>
        <translation>越行线</translation>
    </message>
    <message>
        <source>Extra platform tracks each way, on which a train can wait to be overtaken.</source>
        <translation>每个方向另设的站台股道，列车可在此待避。</translation>
    </message>
    <message>
        <source>Where an up train enters the section.</source>
        <translation>上行列车进入区间的车站。</translation>
    </message>
    <message>
        <source>Where an up train leaves it.</source>
        <translation>上行列车离开区间的车站。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>From station to station.</source>
        <translation>两站之间的距离。</translation>
    </message>
    <message>
        <source>Shortest running time from the first station to the second.</source>
        <translation>从前一站到后一站的最短运行时间。</translation>
    </message>
    <message>
        <source>Shortest running time from the second station back to the first.</source>
        <translation>从后一站返回前一站的最短运行时间。</translation>
    </message>
    <message>
        <source>Allow expresses</source>
        <translation>允许快车</translation>
    </message>
    <message>
        <source>Let some trains pass stations, and overtake others where there are passing tracks.</source>
        <translation>允许部分列车通过不停车，并在有越行线的车站越行其他列车。</translation>
    </message>
    <message>
        <source>Time saved by passing</source>
        <translation>通过节省时间</translation>
    </message>
    <message>
        <source>The braking and starting that a train saves at each station that it passes.</source>
        <translation>列车每通过一站所省去的起停附加时间。</translation>
    </message>
    <message>
        <source>Time to change branches</source>
        <translation>支线换乘时间</translation>
    </message>
    <message>
        <source>What a passenger needs at a junction to reach the platform for another branch.</source>
        <translation>乘客在分岔站走到另一支线站台所需的时间。</translation>
    </message>
    <message>
        <source>A currency label may have at most {limit} characters.</source>
        <translation>货币标识最多可有 {limit} 个字符。</translation>
    </message>
    <message>
        <source>A line may have at most {limit} sections.</source>
        <translation>一条线路最多可有 {limit} 个区间。</translation>
    </message>
    <message>
        <source>The demand is an estimate from counts of entries and exits.</source>
        <translation>客流由进出站量估算得出。</translation>
    </message>
    <message>
        <source>The length from {start} to {end} is missing.</source>
        <translation>缺少{start}至{end}的长度。</translation>
    </message>
    <message>
        <source>A section names “{name}”, which is not among the stations.</source>
        <translation>有区间用到“{name}”，但车站中没有该站。</translation>
    </message>
    <message>
        <source>A section needs two stations, not {name} twice.</source>
        <translation>区间需要两个不同的车站，不能两端都是{name}。</translation>
    </message>
    <message>
        <source>There is already a section between {start} and {end}. One row serves both ways.</source>
        <translation>{start}与{end}之间已有区间。一行即可表示两个方向。</translation>
    </message>
    <message>
        <source>No section joins {name} to the rest of the line.</source>
        <translation>没有区间把{name}与线路的其余部分相连。</translation>
    </message>
    <message>
        <source>The section from {start} to {end} closes a loop on a line that also branches, at {junction}. A line may have branches or be one ring, but not both.</source>
        <translation>{start}至{end}的区间使线路成环，而线路又在{junction}分岔。线路可以带支线，也可以是一条环线，但不能兼有。</translation>
    </message>
    <message>
        <source>Two sections start at {name}. On a ring, all must go the same way round.</source>
        <translation>有两个区间都起于{name}。环线的所有区间须沿同一方向。</translation>
    </message>
    <message>
        <source>A route needs two end stations.</source>
        <translation>交路需要两个端点站。</translation>
    </message>
    <message>
        <source>In the band {band}, a train from {one} to {other} would have to reverse at a junction.</source>
        <translation>在开行时段 {band}，从{one}开往{other}的列车须在分岔站换向。</translation>
    </message>
    <message>
        <source>In the band {band}, the express from {one} to {other} calls at {name}, which is not on its way.</source>
        <translation>在开行时段 {band}，从{one}开往{other}的快车停靠{name}，但该站不在其径路上。</translation>
    </message>
    <message>
        <source>Stops that overrun</source>
        <translation>停站超时比例</translation>
    </message>
    <message>
        <source>The share of all stops that take longer than their passengers need.</source>
        <translation>停站时间超出乘降所需的停站，占全部停站的比例。</translation>
    </message>
    <message>
        <source>Mean overrun</source>
        <translation>平均超时</translation>
    </message>
    <message>
        <source>By how much such a stop overruns, on average. Most are shorter, a few far longer.</source>
        <translation>这类停站平均超出的时间。多数较短，少数长得多。</translation>
    </message>
    <message>
        <source>Incidents a day</source>
        <translation>每日故障次数</translation>
    </message>
    <message>
        <source>How often, on average, no train can leave some station in one direction.</source>
        <translation>某站某方向列车无法发车的情况，平均每天发生的次数。</translation>
    </message>
    <message>
        <source>Mean incident</source>
        <translation>平均故障时长</translation>
    </message>
    <message>
        <source>How long an incident lasts, on average. Most are shorter, a few far longer.</source>
        <translation>一次故障平均持续的时间。多数较短，少数长得多。</translation>
    </message>
    <message>
        <source>Demand by day</source>
        <translation>每日客流波动</translation>
    </message>
    <message>
        <source>Demand by station</source>
        <translation>各站客流波动</translation>
    </message>
    <message>
        <source>Use the observed days</source>
        <translation>使用实测日客流</translation>
    </message>
    <message>
        <source>Take the imported days of demand in turn, instead of varying the planned demand.</source>
        <translation>依次采用导入的各日客流，而不是让计划客流随机波动。</translation>
    </message>
    <message>
        <source>A trip is on time if it reaches its last station less late than this.</source>
        <translation>车次到达终到站时的晚点小于此值，即为正点。</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>How many days to run. More days give steadier figures.</source>
        <translation>模拟运行的天数。天数越多，指标越稳定。</translation>
    </message>
    <message>
        <source>The same seed always gives the same days, whatever the plan.</source>
        <translation>无论哪份计划，相同的种子总是得到相同的模拟日。</translation>
    </message>
    <message>
        <source>The pinned trip {trip} runs through {depot}, where Railplan starts and ends the ring&apos;s laps. Unpin it.</source>
        <translation>锁定的车次 {trip} 途经{depot}，而 Railplan 以该站作为环线每圈的起终点。请解除锁定。</translation>
    </message>
    <message>
        <source>Its route from {one} to {other} runs through {depot}, where the laps start and end. On a ring, a short route can only go as far as that depot.</source>
        <translation>其{one}至{other}的交路途经{depot}，而该站是每圈的起终点。环线的小交路最远只能到该车辆段。</translation>
    </message>
    <message>
        <source>No station lies on all of the line&apos;s routes, so there is nowhere to measure a headway. Railplan can check and edit this line&apos;s timetables, but not make them. Plan it as two lines.</source>
        <translation>没有一个车站位于本线的所有交路上，因此无处计量行车间隔。Railplan 可以检查和编辑本线的时刻表，但不能生成。请分为两条线路编制。</translation>
    </message>
    <message>
        <source>Expresses are to call at “{name}”, which is not among the stations.</source>
        <translation>快车停靠站中有“{name}”，但车站中没有该站。</translation>
    </message>
    <message>
        <source>A short route from {one} to {other} would have to reverse at a junction.</source>
        <translation>{one}至{other}的小交路须在分岔站换向。</translation>
    </message>
    <message>
        <source>The paper&apos;s method is for a line without branches, a ring or expresses. Choose Railplan&apos;s optimiser for those.</source>
        <translation>论文方法不适用于支线、环线和快车。这些情况请选择 Railplan 优化器。</translation>
    </message>
    <message>
        <source>Even headways in each period are for a line without branches, a ring or expresses. A service plan gives even headways on those.</source>
        <translation>时段内均匀的间隔不适用于支线、环线和快车。这些情况可用开行方案得到均匀间隔。</translation>
    </message>
    <message>
        <source>Punctuality (%)</source>
        <translation>正点率（%）</translation>
    </message>
    <message>
        <source>{trip} goes round more than once. Make each lap a trip.</source>
        <translation>{trip} 绕行超过一圈。请把每圈作为一个车次。</translation>
    </message>
    <message>
        <source>The timetable has no trips to test.</source>
        <translation>时刻表中没有可测试的车次。</translation>
    </message>
    <message>
        <source>The timetable has no trip “{trip}”.</source>
        <translation>时刻表中没有车次“{trip}”。</translation>
    </message>
    <message>
        <source>{trip} does not go through “{station}”.</source>
        <translation>{trip} 不经过“{station}”。</translation>
    </message>
    <message>
        <source>{trip} ends at {station}, so it has no departure there to hold back.</source>
        <translation>{trip} 终到{station}，在该站没有可推迟的发车。</translation>
    </message>
    <message>
        <source>A delay must be whole seconds, from 0 up, and must end before 48:00.</source>
        <translation>晚点须为不小于 0 的整秒数，且须在 48:00 之前结束。</translation>
    </message>
    <message>
        <source>Is it “{match}”?</source>
        <translation>是否指“{match}”？</translation>
    </message>
    <message>
        <source>The demand of “{day}” does not fit the line. {reason}</source>
        <translation>“{day}”的客流与线路不符。{reason}</translation>
    </message>
    <message>
        <source>The share of passenger trips that reach their last station on time.</source>
        <translation>正点到达终到站的载客车次所占的比例。</translation>
    </message>
    <message>
        <source>Late trips</source>
        <translation>晚点车次</translation>
    </message>
    <message>
        <source>Delay (min)</source>
        <translation>晚点（分钟）</translation>
    </message>
    <message>
        <source>The lateness of all trips at their last stations, added up.</source>
        <translation>所有车次终到晚点时间之和。</translation>
    </message>
    <message>
        <source>Longest delay</source>
        <translation>最大晚点</translation>
    </message>
    <message>
        <source>Extra waiting (min)</source>
        <translation>额外候车（分钟）</translation>
    </message>
    <message>
        <source>Left behind</source>
        <translation>留乘</translation>
    </message>
    <message>
        <source>How often a passenger finds the train full.</source>
        <translation>乘客因列车满载而未能上车的次数。</translation>
    </message>
    <message>
        <source>Passengers whom no train takes.</source>
        <translation>始终未能上车的乘客。</translation>
    </message>
    <message>
        <source>{taker} is held at {station}.</source>
        <translation>{taker} 在{station}被扣车。</translation>
    </message>
    <message>
        <source>{taker} finds more passengers at {station}, and stands longer.</source>
        <translation>{taker} 在{station}遇到更多乘客，停站延长。</translation>
    </message>
    <message>
        <source>{taker} keeps its distance behind {giver} at {station}.</source>
        <translation>{taker} 在{station}与前车 {giver} 保持间隔。</translation>
    </message>
    <message>
        <source>{taker} waits for {giver} to clear the platform at {station}.</source>
        <translation>{taker} 在{station}等待 {giver} 出清站台。</translation>
    </message>
    <message>
        <source>{taker} waits at {station} for its train, {giver}, to turn.</source>
        <translation>{taker} 在{station}等待其车底 {giver} 折返。</translation>
    </message>
    <message>
        <source>{taker} goes on from {station} with the late train of {giver}.</source>
        <translation>{taker} 在{station}由晚点的 {giver} 同向接续。</translation>
    </message>
    <message>
        <source>{taker} waits for {giver} to free a track at {station}.</source>
        <translation>{taker} 在{station}等待 {giver} 腾出股道。</translation>
    </message>
    <message>
        <source>{taker} waits at {station} for its unit, late into the depot as {giver}.</source>
        <translation>{taker} 在{station}等待车底，该车底担当 {giver} 回段晚点。</translation>
    </message>
    <message>
        <source>{taker} waits behind {giver} at the depot at {station}.</source>
        <translation>{taker} 在{station}车辆段排在 {giver} 之后等待。</translation>
    </message>
    <message>
        <source>No delays</source>
        <translation>无晚点</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>1 day in 10</source>
        <translation>十天一遇</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最差</translation>
    </message>
    <message>
        <source>Days run: {count:,}. On average {mean} of trips are on time, and on 1 day in 10 at most {bad}. Each passenger waits {wait:,.0f} s longer than planned.</source>
        <translation>已模拟 {count:,} 天。平均正点率为 {mean}，每 10 天中有 1 天不高于 {bad}。每名乘客比计划多等 {wait:,.0f} 秒。</translation>
    </message>
    <message>
        <source>It was stopped early.</source>
        <translation>已提前停止。</translation>
    </message>
    <message>
        <source>The demand is that of the observed days: {count}.</source>
        <translation>客流采用实测日的数据：{count} 天。</translation>
    </message>
    <message>
        <source>Nothing is random.</source>
        <translation>不含随机因素。</translation>
    </message>
    <message>
        <source>Random days: {count:,}, with seed {seed}.</source>
        <translation>随机模拟 {count:,} 天，种子为 {seed}。</translation>
    </message>
    <message>
        <source>Demand varies by {day} from day to day, and by {station} between stations.</source>
        <translation>客流逐日波动 {day}，各站之间波动 {station}。</translation>
    </message>
    <message>
        <source>A trip is late from {seconds} s.</source>
        <translation>晚 {seconds} 秒及以上计为晚点。</translation>
    </message>
    <message>
        <source>These rates are Railplan&apos;s assumptions, and not measured on your line.</source>
        <translation>这些参数是 Railplan 的假设值，并非在您的线路上实测所得。</translation>
    </message>
    <message>
        <source>The plan has conflicts, so it runs late even on a day without delays: trains by up to {longest}, and by {total:,.1f} min in all at their last stations.</source>
        <translation>计划存在冲突，即使没有干扰也会晚点：列车最多晚 {longest}，终到晚点合计 {total:,.1f} 分钟。</translation>
    </message>
    <message>
        <source>That counts as delay here, so Repair the plan first.</source>
        <translation>这在此处也计为晚点，请先修复计划。</translation>
    </message>
    <message>
        <source>Only what this delay adds is shown.</source>
        <translation>仅显示本次晚点新增的影响。</translation>
    </message>
    <message>
        <source>No train runs any later for it.</source>
        <translation>没有列车因此更晚。</translation>
    </message>
    <message>
        <source>The line recovers at {time}, after {minutes:,.0f} min.</source>
        <translation>线路在 {minutes:,.0f} 分钟后，于 {time} 恢复正点。</translation>
    </message>
    <message>
        <source>The line does not recover: trains are late until the last ends, at {time}.</source>
        <translation>线路未能恢复正点：晚点持续到 {time} 最后一列车终到。</translation>
    </message>
    <message>
        <source>Trips delayed: {delayed:,}. A minute or more late at their last stations: {late:,}. Delay there in all: {total:,.1f} min.</source>
        <translation>受影响的车次：{delayed:,} 个。终到晚点一分钟及以上：{late:,} 个。终到晚点合计：{total:,.1f} 分钟。</translation>
    </message>
    <message>
        <source>Passengers&apos; extra minutes: {total:,} ({wait:,} waiting, {ride:,} riding).</source>
        <translation>乘客多花的分钟数：{total:,}（候车 {wait:,}，乘车 {ride:,}）。</translation>
    </message>
    <message>
        <source>The turn at {station} absorbs {part} of {late}: {leaving} leaves {rest} late.</source>
        <translation>{station}的折返吸收了 {late} 晚点中的 {part}：{leaving} 晚 {rest} 发车。</translation>
    </message>
    <message>
        <source>The turn at {station} absorbs all {late}: {leaving} leaves on time.</source>
        <translation>{station}的折返吸收了全部 {late} 晚点：{leaving} 正点发车。</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>A passenger counts once for each train that was too full to board.</source>
        <translation>乘客每因满载错过一列车，计一次。</translation>
    </message>
    <message>
        <source>Mean ride</source>
        <translation>平均乘车</translation>
    </message>
    <message>
        <source>Minutes and seconds from leaving on a train to arriving.</source>
        <translation>从乘车出发到到达的时间，以分和秒表示。</translation>
    </message>
    <message>
        <source>Highest load, of capacity</source>
        <translation>最高满载率</translation>
    </message>
    <message>
        <source>How full the fullest train is.</source>
        <translation>最拥挤列车的满载程度。</translation>
    </message>
    <message>
        <source>How near the best a plan is can be proven only without branches, a ring, expresses, first and last trains, margins, stabling, times by station, a depot headway, limits on dwell, load or train-km, and costs by kilometre or time on duty.</source>
        <translation>只有不含以下各项时，才能证明计划与最优的差距：支线、环线、快车、首末班车、裕量、驻车、分站设定的时间、出入段间隔，停站时间、满载率或列车公里的上限，以及按公里或任务时间计的成本。</translation>
    </message>
    <message>
        <source>{station}, via {other}</source>
        <translation>{station}（经{other}）</translation>
    </message>
    <message>
        <source>No train is too full.</source>
        <translation>没有过满的列车。</translation>
    </message>
    <message>
        <source>Nobody is stranded.</source>
        <translation>没有滞留乘客。</translation>
    </message>
    <message>
        <source>By the selected trips</source>
        <translation>由所选车次造成</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a &amp;folder of CSV files…</source>
        <translation>打开 CSV 文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>关闭项目(&amp;C)</translation>
    </message>
    <message>
        <source>Import stations, periods, demand, a timetable or a GTFS feed</source>
        <translation>导入车站、时段、客流、时刻表或 GTFS 数据</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>导入(&amp;I)…</translation>
    </message>
    <message>
        <source>Save a &amp;template workbook…</source>
        <translation>保存模板工作簿(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>Opening {name}…</source>
        <translation>正在打开 {name}…</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>是否保存对“{name}”的更改？</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>Railplan did not close properly. It kept your unsaved work from {time}.</source>
        <translation>Railplan 上次未正常关闭。已保留您 {time} 时未保存的工作。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Projects and workbooks</source>
        <translation>项目和工作簿</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近的文件</translation>
    </message>
    <message>
        <source>{name} is open. Check what was assumed or left out:</source>
        <translation>已打开 {name}。请核对以下假定和略过的内容：</translation>
    </message>
    <message>
        <source>{name} cannot be opened as a whole scenario.

{reason}

You can import the stations, demand or timetable in it instead.</source>
        <translation>{name} 无法作为完整方案打开。

{reason}

您可以改为导入其中的车站、客流或时刻表。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>{name} has been changed elsewhere since you opened it.</source>
        <translation>{name} 在您打开之后已被其他程序更改。</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Railplan projects</source>
        <translation>Railplan 项目</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>{name} already exists.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>已保存 {name}。</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Shortcuts and gestures</source>
        <translation>快捷键和手势(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;About Railplan</source>
        <translation>关于 Railplan(&amp;A)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <translation>撤销：{step}</translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <translation>重做：{step}</translation>
    </message>
    <message>
        <source>&amp;Duplicate scenario…</source>
        <translation>复制方案(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Rename scenario…</source>
        <translation>重命名方案(&amp;R)…</translation>
    </message>
    <message>
        <source>De&amp;lete scenario</source>
        <translation>删除方案(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Next scenario</source>
        <translation>下一个方案(&amp;N)</translation>
    </message>
    <message>
        <source>Lay &amp;over the graph</source>
        <translation>叠加到运行图(&amp;O)</translation>
    </message>
    <message>
        <source>“{name}” is drawn in grey. Scenario ▸ Lay over the graph takes it away again.</source>
        <translation>“{name}”以灰色绘出。可通过“方案 ▸ 叠加到运行图”将其移除。</translation>
    </message>
    <message>
        <source>{name} copy</source>
        <translation>{name} 副本</translation>
    </message>
    <message>
        <source>Duplicate scenario</source>
        <translation>复制方案</translation>
    </message>
    <message>
        <source>You are now working on “{name}”.</source>
        <translation>当前方案为“{name}”。</translation>
    </message>
    <message>
        <source>Rename scenario</source>
        <translation>重命名方案</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>删除方案</translation>
    </message>
    <message>
        <source>Deleted “{name}”. Undo brings it back.</source>
        <translation>已删除“{name}”。撤销即可恢复。</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Find the trips, times and duties of lowest cost</source>
        <translation>寻找成本最低的车次、时刻和任务</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>优化(&amp;O)</translation>
    </message>
    <message>
        <source>Keep the pinned trips exactly as they are, and plan the others anew</source>
        <translation>锁定的车次完全不变，其余车次重新编排</translation>
    </message>
    <message>
        <source>Re-optimise around &amp;pinned trips</source>
        <translation>保留锁定车次重新优化(&amp;P)</translation>
    </message>
    <message>
        <source>Keep this timetable&apos;s first and last trains, use no more units and no more train-km, and put the best plan in a new scenario</source>
        <translation>保持此时刻表的首末班车，不增加车底和列车公里，把最好的计划放入新方案</translation>
    </message>
    <message>
        <source>&amp;Improve on today</source>
        <translation>改进现行时刻表(&amp;I)</translation>
    </message>
    <message>
        <source>Match today with &amp;fewest train-km</source>
        <translation>以最少列车公里达到现行水平(&amp;F)</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>停止，并保留目前最好的计划</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>S&amp;tudy…</source>
        <translation>参数分析(&amp;T)…</translation>
    </message>
    <message>
        <source>Pinned trips: {count}. Keep them exactly as they are?</source>
        <translation>有 {count} 个锁定的车次。是否让它们完全不变？</translation>
    </message>
    <message>
        <source>No plan can be made for “{name}” as it stands.

{reason}</source>
        <translation>按现有条件无法为“{name}”编制计划。

{reason}</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>主题(&amp;H)</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>语言(&amp;A)</translation>
    </message>
    <message>
        <source>Up, {station} → {next} and round</source>
        <translation>上行，{station} → {next}方向环行</translation>
    </message>
    <message>
        <source>Down, {station} → {next} and round</source>
        <translation>下行，{station} → {next}方向环行</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Shown with the costs of every scenario, such as ₹ or EUR. Nothing is converted.</source>
        <translation>随所有方案的成本一同显示，如 ¥ 或 EUR。不作任何换算。</translation>
    </message>
    <message>
        <source>Currency of the costs</source>
        <translation>成本的货币</translation>
    </message>
    <message>
        <source>Change the currency</source>
        <translation>修改货币</translation>
    </message>
    <message>
        <source>It is an estimate from counts of entries and exits.</source>
        <translation>这是由进出站量得出的估算值。</translation>
    </message>
    <message>
        <source>“Time saved by passing” is 0, so an express saves only its dwells and will hardly gain. Enter it under Settings, Operation.</source>
        <translation>“通过节省时间”为 0，快车只能省去停站时间，效果甚微。请在“设置”的“运营”中填写。</translation>
    </message>
    <message>
        <source>No station has passing tracks, so an express cannot overtake.</source>
        <translation>没有车站设有越行线，快车无法越行。</translation>
    </message>
    <message>
        <source>The optimiser chooses where expresses call.</source>
        <translation>快车停靠站由优化器选择。</translation>
    </message>
    <message>
        <source>Expresses call at {stations}.</source>
        <translation>快车停靠{stations}。</translation>
    </message>
    <message>
        <source>Tick the stations at which expresses call, besides the ends of their routes. With none ticked, the optimiser chooses.</source>
        <translation>勾选快车在交路两端之外停靠的车站。都不勾选时，由优化器选择。</translation>
    </message>
    <message>
        <source>Set the calls</source>
        <translation>设置停靠站</translation>
    </message>
    <message>
        <source>Choose the expresses&apos; calls</source>
        <translation>选择快车停靠站</translation>
    </message>
    <message>
        <source>Fill in for the terminals</source>
        <translation>按终点站填入</translation>
    </message>
    <message>
        <source>Fill in for the depot</source>
        <translation>按车辆段填入</translation>
    </message>
    <message>
        <source>Up is the faster way.</source>
        <translation>走上行更快。</translation>
    </message>
    <message>
        <source>Down is the faster way.</source>
        <translation>走下行更快。</translation>
    </message>
    <message>
        <source>No passenger train leaves earlier.</source>
        <translation>载客列车不早于此时刻发车。</translation>
    </message>
    <message>
        <source>The last passenger train has arrived by then. Half past midnight is 24:30.</source>
        <translation>最后一班载客列车须在此之前到达。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Hours that are in the day now keep their limits; new ones get this headway.</source>
        <translation>现有的小时保留其限制，新增的小时采用此行车间隔。</translation>
    </message>
    <message>
        <source>The merged period has the strictest headway and load ceiling of its parts.</source>
        <translation>合并后的时段采用各部分中最严格的行车间隔和满载率上限。</translation>
    </message>
    <message>
        <source>Up from</source>
        <translation>上行起点</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>上行终点</translation>
    </message>
    <message>
        <source>Trains, rules and costs</source>
        <translation>列车、规则与成本</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>全部勾选</translation>
    </message>
    <message>
        <source>Untick all</source>
        <translation>全部不选</translation>
    </message>
    <message>
        <source>Diagram of the line</source>
        <translation>线路示意图</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>Are the pasted kilometres distances along the line, or lengths of sections?</source>
        <translation>粘贴的公里数是沿线里程，还是区间长度？</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>里程</translation>
    </message>
    <message>
        <source>Lengths</source>
        <translation>区间长度</translation>
    </message>
    <message>
        <source>Add a station at the end of the line, or of the selected branch.</source>
        <translation>在线路或所选支线的末端添加车站。</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>List the line from its other end, so that up and down change places.</source>
        <translation>从另一端起排列车站，上行和下行随之互换。</translation>
    </message>
    <message>
        <source>Reverse the line</source>
        <translation>反转线路</translation>
    </message>
    <message>
        <source>This counts only at a station with depot places.</source>
        <translation>仅对有车辆段车位的车站有效。</translation>
    </message>
    <message>
        <source>This counts only at a station with turning tracks.</source>
        <translation>仅对有折返线的车站有效。</translation>
    </message>
    <message>
        <source>Trains stay in the depot here, so stabling places do not count.</source>
        <translation>列车在此停入车辆段，因此驻车位不起作用。</translation>
    </message>
    <message>
        <source>“{text}” could be {small:.12g}% or {large:.12g}%. Write it with a % sign.</source>
        <translation>“{text}”可能是 {small:.12g}%，也可能是 {large:.12g}%。请带上 % 号。</translation>
    </message>
    <message>
        <source>Trips in this direction: {trips:,}. Empty runs among them: {empty:,}. With conflicts: {troubled:,}.</source>
        <translation>此方向车次：{trips:,} 个，其中空驶 {empty:,} 个，有冲突的 {troubled:,} 个。</translation>
    </message>
    <message>
        <source>It carries nobody, need not stop, and may run outside the service day.</source>
        <translation>不载客，不必停站，可在运营时间之外运行。</translation>
    </message>
    <message>
        <source>&amp;Service plan as CSV…</source>
        <translation>开行方案 CSV(&amp;S)…</translation>
    </message>
    <message>
        <source>{name} – service plan</source>
        <translation>{name} – 开行方案</translation>
    </message>
    <message>
        <source>Replace the first and last trains</source>
        <translation>替换首末班车</translation>
    </message>
    <message>
        <source>Replace the service plan</source>
        <translation>替换开行方案</translation>
    </message>
    <message>
        <source>A day to publish: first and last trains, margins, stabling and three depots.</source>
        <translation>可直接发布的全天计划：含首末班车、裕量、驻车和三个车辆段。</translation>
    </message>
    <message>
        <source>Bengaluru&apos;s line and journeys: BMRCL and Vonter, ODbL 1.0. The operating rules and costs are assumed, and are not BMRCL&apos;s.</source>
        <translation>班加罗尔的线路和客流：BMRCL 和 Vonter，ODbL 1.0。运营规则和成本为假定值，并非来自 BMRCL。</translation>
    </message>
    <message>
        <source>When must the first and last trains leave?</source>
        <translation>首末班车须在何时发车？</translation>
    </message>
    <message>
        <source>Are these the times that you publish?</source>
        <translation>这是您对外公布的时刻吗？</translation>
    </message>
    <message>
        <source>No station has a shortest dwell.</source>
        <translation>各站均未设最短停站。</translation>
    </message>
    <message>
        <source>With no margins, a late train cannot make up time. Add some?</source>
        <translation>没有裕量，晚点列车就无法赶点。是否设置？</translation>
    </message>
    <message>
        <source>Are margins of {run} on running, {dwell} on dwell and {turn:g}&#xa0;s on turning enough?</source>
        <translation>运行裕量 {run}、停站裕量 {dwell}、折返裕量 {turn:g} 秒，是否足够？</translation>
    </message>
    <message>
        <source>Type the headways yourself, or let Optimise find them.</source>
        <translation>可自行输入行车间隔，或通过“优化”求得。</translation>
    </message>
    <message>
        <source>No timetable has been built from it yet.</source>
        <translation>尚未据此生成时刻表。</translation>
    </message>
    <message>
        <source>Bands: {count:,}.</source>
        <translation>{count:,} 个开行时段。</translation>
    </message>
    <message>
        <source>Dwells and margins</source>
        <translation>停站与裕量</translation>
    </message>
    <message>
        <source>{count}, over {km} km</source>
        <translation>{count} 个，共 {km} km</translation>
    </message>
    <message>
        <source>{count} in the depot at {station}</source>
        <translation>{station}车辆段 {count} 列</translation>
    </message>
    <message>
        <source>{count} stabled at {station}</source>
        <translation>{station}驻车 {count} 列</translation>
    </message>
    <message>
        <source>{count} with no place at {station}</source>
        <translation>{station}无处停放 {count} 列</translation>
    </message>
    <message>
        <source>First/last</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>Units stabled at {station}</source>
        <translation>在{station}驻车的车底</translation>
    </message>
    <message>
        <source>Units overnight at {depot}</source>
        <translation>在{depot}过夜的车底</translation>
    </message>
    <message>
        <source>Journeys in the demand</source>
        <translation>客流总人次</translation>
    </message>
    <message>
        <source>Bands of the service plan</source>
        <translation>开行方案的开行时段</translation>
    </message>
    <message>
        <source>… and {count:,} more</source>
        <translation>……另有 {count:,} 项</translation>
    </message>
    <message>
        <source>{setting}, {place}</source>
        <translation>{setting}（{place}）</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>There is no timetable yet. Press Optimise, type a service plan, or import one.</source>
        <translation>还没有时刻表。请点击“优化”、输入开行方案，或导入一份时刻表。</translation>
    </message>
    <message>
        <source>Drag a bar&apos;s side</source>
        <translation>拖动柱形的侧边</translation>
    </message>
    <message>
        <source>Move the band&apos;s start or end. Esc cancels</source>
        <translation>移动开行时段的开始或结束时刻，按 Esc 取消</translation>
    </message>
    <message>
        <source>Drag a bar&apos;s top</source>
        <translation>拖动柱形的顶边</translation>
    </message>
    <message>
        <source>Change the headway</source>
        <translation>修改行车间隔</translation>
    </message>
    <message>
        <source>Alt+Up, Alt+Down</source>
        <translation>Alt+上、下方向键</translation>
    </message>
    <message>
        <source>More trains, or fewer, in the selected bands</source>
        <translation>在所选开行时段加车或减车</translation>
    </message>
    <message>
        <source>Move a band&apos;s edge</source>
        <translation>移动开行时段的边界</translation>
    </message>
    <message>
        <source>{band}, every {headway}: {routes}
Capacity {offered:,.0f} an hour, for a demand of up to {demand:,.0f}.</source>
        <translation>{band}，间隔 {headway}：{routes}
每小时运能 {offered:,.0f} 人次，客流最高 {demand:,.0f} 人次。</translation>
    </message>
    <message>
        <source>min:s</source>
        <translation>分:秒</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>交路</translation>
    </message>
    <message>
        <source>The routes that its trains run, repeated in order.</source>
        <translation>列车运行的交路，按顺序循环。</translation>
    </message>
    <message>
        <source>The band&apos;s passenger trips.</source>
        <translation>此开行时段的载客车次。</translation>
    </message>
    <message>
        <source>Units needed</source>
        <translation>所需车底</translation>
    </message>
    <message>
        <source>The round trip, with its turns, divided by the headway. Fewer if the band is over before so many trains are out.</source>
        <translation>含折返的周转时间除以行车间隔。若这些列车尚未全部上线，开行时段就已结束，则更少。</translation>
    </message>
    <message>
        <source>The most passengers on one of its trains.</source>
        <translation>此开行时段内单列车上的最多乘客数。</translation>
    </message>
    <message>
        <source>“{text}” could be minutes or seconds. Write it as 3:30.</source>
        <translation>“{text}”可能是分钟，也可能是秒。请写成 3:30 的形式。</translation>
    </message>
    <message>
        <source>Edit the service plan</source>
        <translation>编辑开行方案</translation>
    </message>
    <message>
        <source>Drag a bar&apos;s sides or top.</source>
        <translation>可拖动柱形的侧边或顶边。</translation>
    </message>
    <message>
        <source>Rebuild the timetable</source>
        <translation>重新生成时刻表</translation>
    </message>
    <message>
        <source>Replace the bands with those that are drawn dashed.</source>
        <translation>用虚线所示的开行时段替换现有的。</translation>
    </message>
    <message>
        <source>Use the suggestion</source>
        <translation>采用建议</translation>
    </message>
    <message>
        <source>One band for the day</source>
        <translation>全天一个开行时段</translation>
    </message>
    <message>
        <source>Bands from the periods</source>
        <translation>按运营时段生成</translation>
    </message>
    <message>
        <source>A service plan needs the line and its day first. {reason}</source>
        <translation>须先有线路和运营时间，才能编制开行方案。{reason}</translation>
    </message>
    <message>
        <source>Plan the service</source>
        <translation>编制开行方案</translation>
    </message>
    <message>
        <source>A service plan divides the day into a few bands, such as “07:00 to 09:30, every 3:30”, and Railplan builds the timetable from it.
Let the optimiser find the bands, or start with headways that carry the demand and change them yourself.</source>
        <translation>开行方案把一天分为几个开行时段，如“07:00 至 09:30，间隔 3:30”，Railplan 据此生成时刻表。
可让优化器求出开行时段，也可从满足客流的行车间隔开始自行修改。</translation>
    </message>
    <message>
        <source>Building the timetable…</source>
        <translation>正在生成时刻表…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Capacity offered</source>
        <translation>运能</translation>
    </message>
    <message>
        <source>Demand on the busiest section</source>
        <translation>最大断面客流</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>passengers an hour</source>
        <translation>人次/小时</translation>
    </message>
    <message>
        <source>{headway}, {count} routes</source>
        <translation>{headway}，{count} 个交路</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add a route</source>
        <translation>添加交路</translation>
    </message>
    <message>
        <source>Only the paper&apos;s method uses this. It starts with all the trains that fit here.</source>
        <translation>仅用于论文方法：它从此时段能排下的全部列车开始。</translation>
    </message>
    <message>
        <source>The share of its capacity that a train may carry. Leave empty to allow full trains. In a file, 80% is 0.8.</source>
        <translation>列车载客量占定员的最大比例。留空表示允许满载。在文件中，80% 写作 0.8。</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>前缀</translation>
    </message>
    <message>
        <source>The text with which every train number starts. It may be left blank.</source>
        <translation>每个车次号开头的文字，可以留空。</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>How a train&apos;s number shows its direction.</source>
        <translation>车次号如何表示运行方向。</translation>
    </message>
    <message>
        <source>U for up, D for down</source>
        <translation>上行 U，下行 D</translation>
    </message>
    <message>
        <source>Up odd, down even</source>
        <translation>上行单数，下行双数</translation>
    </message>
    <message>
        <source>Up even, down odd</source>
        <translation>上行双数，下行单数</translation>
    </message>
    <message>
        <source>Not shown</source>
        <translation>不表示</translation>
    </message>
    <message>
        <source>Digits of the unit&apos;s number</source>
        <translation>车底号位数</translation>
    </message>
    <message>
        <source>Puts the unit&apos;s number before the serial number. 0 leaves it out.</source>
        <translation>在序号之前加上车底号。0 表示不加。</translation>
    </message>
    <message>
        <source>First serial number</source>
        <translation>起始序号</translation>
    </message>
    <message>
        <source>The number from which the trains are counted, in order of departure.</source>
        <translation>列车按发车顺序从此序号开始编号。</translation>
    </message>
    <message>
        <source>Digits of the serial number</source>
        <translation>序号位数</translation>
    </message>
    <message>
        <source>A shorter serial number is filled with zeros, as in 007.</source>
        <translation>位数不足的序号前面补零，如 007。</translation>
    </message>
    <message>
        <source>Prefix for empty runs</source>
        <translation>空驶前缀</translation>
    </message>
    <message>
        <source>Empty runs start with this instead, and are counted apart. If it is blank, they are numbered like other trains.</source>
        <translation>空驶车次改以此开头，并单独编号。留空则与其他列车一同编号。</translation>
    </message>
    <message>
        <source>{label}: write at most {limit} characters, on one line.</source>
        <translation>{label}：最多 {limit} 个字符，且不能换行。</translation>
    </message>
    <message>
        <source>Railplan&apos;s own optimiser, or the method of Zhou and Oldache&apos;s paper, to compare with.</source>
        <translation>Railplan 自己的优化器，或用于对比的 Zhou 与 Oldache 论文方法。</translation>
    </message>
    <message>
        <source>How the optimiser spaces the trains: in a few time bands that can be published, train by train as demand rises and falls, or evenly in each period.</source>
        <translation>优化器如何安排行车间隔：分成几个可公布的开行时段、随客流起伏逐列调整，或在每个时段内均匀排列。</translation>
    </message>
    <message>
        <source>Another number here gives another plan, about as good. The same number gives the same plan again, unless there is a time limit.</source>
        <translation>换一个数会得到另一个质量相近的方案。未设时间上限时，相同的数总是得到相同的方案。</translation>
    </message>
    <message>
        <source>Changes to try</source>
        <translation>尝试调整次数</translation>
    </message>
    <message>
        <source>The more changes the optimiser tries, the longer it takes and the better the plan tends to be. Leave empty to let Railplan choose.</source>
        <translation>优化器尝试的调整越多，用时越长，方案通常越好。留空则由 Railplan 决定。</translation>
    </message>
    <message>
        <source>The optimiser searches for this long, however many changes that is. The plan then depends on the computer&apos;s speed.</source>
        <translation>优化器搜索这么长时间，不论调整多少次。此时方案取决于计算机的速度。</translation>
    </message>
    <message>
        <source>How often, from 0 to 1, the method tries two trips fewer rather than two more.</source>
        <translation>该方法尝试减少而非增加两个车次的频率，取 0 到 1。</translation>
    </message>
    <message>
        <source>Extra cost tolerated at first</source>
        <translation>起初容许的额外成本</translation>
    </message>
    <message>
        <source>To get past a dead end, the method sometimes accepts a dearer plan. At first, it accepts one that costs this much more about one time in three.</source>
        <translation>为走出僵局，该方法有时会接受更贵的方案。起初，贵出这么多的方案约有三分之一会被接受。</translation>
    </message>
    <message>
        <source>Extra cost tolerated at the end</source>
        <translation>最终容许的额外成本</translation>
    </message>
    <message>
        <source>The search ends after the first round in which it tolerates this much or less.</source>
        <translation>容许的额外成本降到此值或更低的那一轮结束后，搜索即停止。</translation>
    </message>
    <message>
        <source>Fall in tolerance each round</source>
        <translation>每轮容许量的降幅</translation>
    </message>
    <message>
        <source>The share by which the extra cost tolerated falls after a round. 0.05 is 5%.</source>
        <translation>每轮之后容许的额外成本下降的比例。0.05 即 5%。</translation>
    </message>
    <message>
        <source>Changes to try in each round</source>
        <translation>每轮尝试调整次数</translation>
    </message>
    <message>
        <source>How many changes the method tries before it tolerates less.</source>
        <translation>该方法在降低容许量之前尝试多少次调整。</translation>
    </message>
    <message>
        <source>With short turns, the most routes in a service plan. The whole line is one.</source>
        <translation>允许小交路时，开行方案最多可有几种交路。全程交路也算一种。</translation>
    </message>
    <message>
        <source>At 0 only passengers count, at 1 only operating cost. Higher gives fewer trains.</source>
        <translation>0 表示只考虑乘客，1 表示只考虑运营成本。取值越高，列车越少。</translation>
    </message>
    <message>
        <source>{count} passengers outside the service day are left out.</source>
        <translation>运营时间之外的 {count} 人次未计入。</translation>
    </message>
    <message>
        <source>{count} passengers from a station to itself are left out.</source>
        <translation>同站进出的 {count} 人次未计入。</translation>
    </message>
    <message>
        <source>{count} passengers would change branches after the service day ends. Only their ride to the junction is counted.</source>
        <translation>{count} 名乘客将在运营结束后才换乘支线，仅计入其到分岔站的行程。</translation>
    </message>
    <message>
        <source>How much the whole line&apos;s demand varies from day to day. On two days in three it is within this share of the planned demand.</source>
        <translation>全线客流逐日波动的幅度。三天中约有两天，与计划客流的偏差不超过此比例。</translation>
    </message>
    <message>
        <source>How much each station&apos;s demand varies besides, measured in the same way.</source>
        <translation>在此之外各车站客流的波动幅度，衡量方式相同。</translation>
    </message>
    <message>
        <source>Counts as late after</source>
        <translation>晚点标准</translation>
    </message>
    <message>
        <source>Typed or imported train numbers that the new plan does not keep: {count:,} ({numbers}). Pin a trip to keep it with its number.</source>
        <translation>新方案未保留的手工输入或导入的车次号：{count:,} 个（{numbers}）。锁定车次即可连同车次号一起保留。</translation>
    </message>
    <message>
        <source>A train number cannot be blank.</source>
        <translation>车次号不能为空。</translation>
    </message>
    <message>
        <source>A train number may have at most {limit} letters, digits and signs.</source>
        <translation>车次号最多可有 {limit} 个文字、数字或符号。</translation>
    </message>
    <message>
        <source>The train number {number} is given to more than one trip.</source>
        <translation>车次号 {number} 被同时给了多个车次。</translation>
    </message>
    <message>
        <source>The train number {number} is in use, for the {time} from {station}.</source>
        <translation>车次号 {number} 已用于 {time} 从{station}发出的列车。</translation>
    </message>
    <message>
        <source>Weighted total</source>
        <translation>加权总成本</translation>
    </message>
    <message>
        <source>The trips that reach their last station a minute or more late.</source>
        <translation>终到晚点一分钟及以上的车次。</translation>
    </message>
    <message>
        <source>The most that any train is late at any station, in minutes and seconds.</source>
        <translation>所有列车在各车站的最大晚点时间（分:秒）。</translation>
    </message>
    <message>
        <source>How much longer than planned all passengers together wait, for late or full trains.</source>
        <translation>因列车晚点或满载，全体乘客比计划多候车的总时间。</translation>
    </message>
    <message>
        <source>How much longer than planned the average passenger waits.</source>
        <translation>平均每位乘客比计划多候车的时间。</translation>
    </message>
    <message>
        <source>Stops that overrun: {share}, by {overrun:g} s on average. Incidents a day: {incidents:g}, of {length} on average.</source>
        <translation>停站超时：{share}，平均超时 {overrun:g} 秒。每日故障：{incidents:g} 起，平均持续 {length}。</translation>
    </message>
    <message>
        <source>A duty is a train&apos;s work from leaving a depot to entering one.</source>
        <translation>一个任务是一列车从出段到入段所担当的全部车次。</translation>
    </message>
    <message>
        <source>The distance that all trips run, empty runs included.</source>
        <translation>所有车次的走行距离，含空驶。</translation>
    </message>
    <message>
        <source>The passengers who get a train.</source>
        <translation>乘上列车的乘客。</translation>
    </message>
    <message>
        <source>The waits of all passengers, added up.</source>
        <translation>所有乘客候车时间的总和。</translation>
    </message>
    <message>
        <source>The rides of all passengers, added up.</source>
        <translation>所有乘客乘车时间的总和。</translation>
    </message>
    <message>
        <source>The operator&apos;s cost of running, turning, depot runs, time on duty and units.</source>
        <translation>运营单位在运行、折返、出入段、任务时间和车底上的成本。</translation>
    </message>
    <message>
        <source>The value of passengers&apos; waiting and riding time, plus their fares.</source>
        <translation>乘客候车和乘车时间的价值，加上票价。</translation>
    </message>
    <message>
        <source>The penalty for the passengers whom no train takes.</source>
        <translation>对未能乘上任何列车的乘客计入的惩罚成本。</translation>
    </message>
    <message>
        <source>The three costs added up, in the balance that “Weight on operating cost” sets.</source>
        <translation>按“运营成本权重”设定的比例将三项成本相加。</translation>
    </message>
    <message>
        <source>The weighted total, less the fares and fastest possible rides, which are the same in every plan. The optimiser makes it as low as it can.</source>
        <translation>加权总成本减去票价和最快乘车时间的成本，这两项在任何计划中都相同。优化器会使其尽可能低。</translation>
    </message>
    <message>
        <source>Controllable cost is the part of the operator&apos;s and passengers&apos; costs that a timetable can change. Lower is better.</source>
        <translation>可控成本是运营单位和乘客的成本中，时刻表能够改变的部分。越低越好。</translation>
    </message>
    <message>
        <source>For this line and its rules, Railplan cannot prove how near the best a plan is.</source>
        <translation>对于这条线路及其规则，Railplan 无法证明计划距最优还有多远。</translation>
    </message>
    <message>
        <source>Above the ceiling</source>
        <translation>超过上限</translation>
    </message>
    <message>
        <source>Mean wait: {wait}. Left behind by a full train: {left:,.0f}. Stranded, with no train to take them: {stranded:,.0f}.</source>
        <translation>平均候车：{wait}。因满载留乘：{left:,.0f} 人次。始终未能上车的滞留乘客：{stranded:,.0f}。</translation>
    </message>
    <message>
        <source>{station}
{direction}
Mean wait: {wait}
Left behind: {left:,.0f}
Stranded: {stranded:,.0f}</source>
        <translation>{station}
{direction}
平均候车：{wait}
留乘：{left:,.0f}
滞留：{stranded:,.0f}</translation>
    </message>
    <message>
        <source>Replace the file</source>
        <translation>替换文件</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>使用手册(&amp;M)</translation>
    </message>
    <message>
        <source>No other scenario</source>
        <translation>不叠加其他方案</translation>
    </message>
    <message>
        <source>Keep this timetable&apos;s first and last trains, use no more units, and find the fewest train-km with no more waiting and no more passengers left behind</source>
        <translation>保留此时刻表的首末班车，不多用车底，在候车和留乘都不增加的前提下使列车公里最少</translation>
    </message>
    <message>
        <source>Optimise for a range of values of one setting, and compare the plans</source>
        <translation>对某项设置的一系列取值分别优化，并比较各计划</translation>
    </message>
    <message>
        <source>Change the kind of headways</source>
        <translation>更改间隔方式</translation>
    </message>
    <message>
        <source>Keep the pinned trips</source>
        <translation>保留固定车次</translation>
    </message>
    <message>
        <source>Plan all trips anew</source>
        <translation>全部重新编制</translation>
    </message>
    <message>
        <source>Lay over the graph</source>
        <translation>叠加到运行图</translation>
    </message>
    <message>
        <source>Run the stress test</source>
        <translation>运行压力测试</translation>
    </message>
    <message>
        <source>Run these plans on the same random days, with the delays set on the Stress test page</source>
        <translation>按“压力测试”页设定的晚点，在相同的随机日上运行这些计划</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基准方案</translation>
    </message>
    <message>
        <source>Scenarios shown: {count} of {all}</source>
        <translation>显示的方案：{count} / {all}</translation>
    </message>
    <message>
        <source>These scenarios have no timetable that fits them, so no figures yet: {names}.</source>
        <translation>以下方案还没有与之相符的时刻表，因此暂无指标：{names}。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Per hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>Passengers from {origin} to {destination}: {count}.</source>
        <translation>{origin}至{destination}：{count} 人次。</translation>
    </message>
    <message>
        <source>The passengers that you added are spread over the whole day.</source>
        <translation>新增的客流已分配到全天各时段。</translation>
    </message>
    <message>
        <source>They change trains at {junctions}, which takes {seconds:g} s.</source>
        <translation>乘客在{junctions}换乘，需要 {seconds:g} 秒。</translation>
    </message>
    <message>
        <source>{count} observed days are kept for the stress test.</source>
        <translation>已保留 {count} 个实测日用于压力测试。</translation>
    </message>
    <message>
        <source>The times are filled in once the stations and periods are entered.</source>
        <translation>输入车站和时段后，这些时刻会自动填入。</translation>
    </message>
    <message>
        <source>The first train leaves at its time or earlier, and the last at its time or later.</source>
        <translation>首班车不晚于所填时刻发车，末班车不早于所填时刻发车。</translation>
    </message>
    <message>
        <source>Choose the calls…</source>
        <translation>选择停靠站…</translation>
    </message>
    <message>
        <source>Tick “Allow short turns” to choose which short routes it may use.</source>
        <translation>勾选“允许小交路”后，可选择优化器能使用的小交路。</translation>
    </message>
    <message>
        <source>The optimiser plans no short turns</source>
        <translation>优化器不会安排小交路</translation>
    </message>
    <message>
        <source>This row&apos;s length and running times are for this section, named in the up direction.</source>
        <translation>本行的长度和运行时间对应此区间，区间按上行方向命名。</translation>
    </message>
    <message>
        <source>This value comes from Settings. Type another to use it at this station alone.</source>
        <translation>此值来自“设置”。可输入仅用于本站的值。</translation>
    </message>
    <message>
        <source>Join the stations in a row</source>
        <translation>把车站依次连接</translation>
    </message>
    <message>
        <source>Make a straight line of the stations, in the order of the table.</source>
        <translation>按表中顺序，把车站连成一条普通线路。</translation>
    </message>
    <message>
        <source>List them in order along the line, or paste names and distances from Excel.
You can then add branches, or close the line into a ring.</source>
        <translation>请沿线路依次列出，或从 Excel 粘贴站名和里程。
之后可以添加支线，或闭合为环线。</translation>
    </message>
    <message>
        <source>Set up the depot</source>
        <translation>设置车辆段</translation>
    </message>
    <message>
        <source>Select a station.</source>
        <translation>请选择车站。</translation>
    </message>
    <message>
        <source>Select one station, or several in a row.</source>
        <translation>请选择一个车站，或连续的几个车站。</translation>
    </message>
    <message>
        <source>For the sections that have no times yet, both ways.</source>
        <translation>用于尚无运行时间的区间，含上下行。</translation>
    </message>
    <message>
        <source>Stations on the branch</source>
        <translation>支线车站数</translation>
    </message>
    <message>
        <source>Its terminal included, and the junction not. More can be added later.</source>
        <translation>含支线终点站，不含分岔站。之后还可以添加。</translation>
    </message>
    <message>
        <source>Add a branch that leaves the line at the selected station.</source>
        <translation>添加一条从所选车站分出的支线。</translation>
    </message>
    <message>
        <source>Add a branch here…</source>
        <translation>在此添加支线…</translation>
    </message>
    <message>
        <source>Delete the stations of the selected branch, with the demand from and to them.</source>
        <translation>删除所选支线的车站，以及往来这些车站的客流。</translation>
    </message>
    <message>
        <source>Remove this branch</source>
        <translation>移除此支线</translation>
    </message>
    <message>
        <source>Join the last station to the first, so that trains run laps.</source>
        <translation>把末站与首站相连，使列车环行。</translation>
    </message>
    <message>
        <source>Close into a ring</source>
        <translation>闭合为环线</translation>
    </message>
    <message>
        <source>Take out the selected row&apos;s section, so that the line has two terminals.</source>
        <translation>去掉所选行的区间，使线路有两个终点站。</translation>
    </message>
    <message>
        <source>Open the ring here</source>
        <translation>在此断开环线</translation>
    </message>
    <message>
        <source>Select one station.</source>
        <translation>请只选择一个车站。</translation>
    </message>
    <message>
        <source>Add a branch</source>
        <translation>添加支线</translation>
    </message>
    <message>
        <source>Beside the line to {terminal}</source>
        <translation>与往{terminal}的线路并列</translation>
    </message>
    <message>
        <source>Trains from the line&apos;s other end can take either way without reversing.</source>
        <translation>从线路另一端开来的列车，无需换向即可驶入任一方向。</translation>
    </message>
    <message>
        <source>The line has changed meanwhile. Select the station again.</source>
        <translation>线路在此期间已更改。请重新选择车站。</translation>
    </message>
    <message>
        <source>The branch leaves the line at {station}. Its stations are added at the foot of the table, for you to type or paste over.</source>
        <translation>支线从{station}分出。其车站已添加到表格末尾，可直接改写或粘贴。</translation>
    </message>
    <message>
        <source>Remove a branch</source>
        <translation>移除支线</translation>
    </message>
    <message>
        <source>Open the ring</source>
        <translation>断开环线</translation>
    </message>
    <message>
        <source>A ring of {count} stations and {km:,.1f} km.</source>
        <translation>环线，{count} 个车站，全长 {km:,.1f} km。</translation>
    </message>
    <message>
        <source>Up is from {first} to {second} and on round.</source>
        <translation>上行为{first}往{second}方向环行。</translation>
    </message>
    <message>
        <source>{count} stations over {km:,.1f} km, with branches.</source>
        <translation>{count} 个车站，全长 {km:,.1f} km，带支线。</translation>
    </message>
    <message>
        <source>Up is from {first} to {last}.</source>
        <translation>上行为{first}至{last}。</translation>
    </message>
    <message>
        <source>Trains need a depot on the ring, with turning tracks.</source>
        <translation>环线上须有一处车辆段，并设折返线。</translation>
    </message>
    <message>
        <source>Trains need turning tracks at every end of the line, and a depot.</source>
        <translation>线路的每个端点都须有折返线，全线须有车辆段。</translation>
    </message>
    <message>
        <source>Ctrl+arrow</source>
        <translation>Ctrl+方向键</translation>
    </message>
    <message>
        <source>Go to the edge of the filled cells</source>
        <translation>移到数据区域的边缘</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Home、End</translation>
    </message>
    <message>
        <source>Go to the first or last cell of the row</source>
        <translation>移到本行的第一个或最后一个单元格</translation>
    </message>
    <message>
        <source>Ctrl+Home, Ctrl+End</source>
        <translation>Ctrl+Home、Ctrl+End</translation>
    </message>
    <message>
        <source>Go to the first or last cell of the table</source>
        <translation>移到表格的第一个或最后一个单元格</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Page Up、Page Down</translation>
    </message>
    <message>
        <source>Go up or down a screen; with Alt, left or right</source>
        <translation>上移或下移一屏；加按 Alt 则左移或右移</translation>
    </message>
    <message>
        <source>Shift with any of these</source>
        <translation>Shift+以上任一按键</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>扩展选定区域</translation>
    </message>
    <message>
        <source>Ctrl+Space, Shift+Space</source>
        <translation>Ctrl+空格、Shift+空格</translation>
    </message>
    <message>
        <source>Select whole columns, or whole rows</source>
        <translation>选择整列或整行</translation>
    </message>
    <message>
        <source>Select the whole table</source>
        <translation>选择整个表格</translation>
    </message>
    <message>
        <source>Enter, Tab</source>
        <translation>Enter、Tab</translation>
    </message>
    <message>
        <source>Go down, or right; with Shift, go back</source>
        <translation>下移或右移；加按 Shift 则反向移动</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>Edit the cell</source>
        <translation>编辑单元格</translation>
    </message>
    <message>
        <source>Keep the cell&apos;s old value</source>
        <translation>保留单元格的原值</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Put what you have typed into all the selected cells</source>
        <translation>将输入的内容填入所有选定的单元格</translation>
    </message>
    <message>
        <source>Ctrl+D, Ctrl+R</source>
        <translation>Ctrl+D、Ctrl+R</translation>
    </message>
    <message>
        <source>Fill down, or fill right</source>
        <translation>向下填充或向右填充</translation>
    </message>
    <message>
        <source>Ctrl+X, Ctrl+C, Ctrl+V</source>
        <translation>Ctrl+X、Ctrl+C、Ctrl+V</translation>
    </message>
    <message>
        <source>Cut, copy or paste cells</source>
        <translation>剪切、复制或粘贴单元格</translation>
    </message>
    <message>
        <source>Clear the cells, or delete whole rows</source>
        <translation>清除单元格，或删除整行</translation>
    </message>
    <message>
        <source>Ctrl+plus, Ctrl+minus</source>
        <translation>Ctrl+加号、Ctrl+减号</translation>
    </message>
    <message>
        <source>Add a row, or delete the selected rows</source>
        <translation>添加一行，或删除所选行</translation>
    </message>
    <message>
        <source>Tick or untick a box</source>
        <translation>勾选或取消勾选</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+↓</translation>
    </message>
    <message>
        <source>Open the cell&apos;s list</source>
        <translation>打开单元格的下拉列表</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Fill right</source>
        <translation>向右填充</translation>
    </message>
    <message>
        <source>Make the trips pass at the selected times, or call again, and retime them (Space).</source>
        <translation>把所选时刻改为通过或恢复停站，并重算车次的时刻（空格键）。</translation>
    </message>
    <message>
        <source>Call or pass</source>
        <translation>停站或通过</translation>
    </message>
    <message>
        <source>Set the scheme by which trains are numbered</source>
        <translation>设置车次号的编号规则</translation>
    </message>
    <message>
        <source>Train numbers…</source>
        <translation>车次号…</translation>
    </message>
    <message>
        <source>Train number</source>
        <translation>车次号</translation>
    </message>
    <message>
        <source>Type a number to change it. Railplan then leaves it as you typed it.</source>
        <translation>输入即可更改车次号。此后 Railplan 会保持您输入的车次号不变。</translation>
    </message>
    <message>
        <source>arrives again</source>
        <translation>再次到达</translation>
    </message>
    <message>
        <source>leaves again</source>
        <translation>再次出发</translation>
    </message>
    <message>
        <source>again</source>
        <translation>再次经过</translation>
    </message>
    <message>
        <source>A new trip needs times.</source>
        <translation>新车次需要填写时刻。</translation>
    </message>
    <message>
        <source>&amp;Pages to print, as PDF…</source>
        <translation>打印用 PDF(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Name, version and dates…</source>
        <translation>名称、版本和日期(&amp;N)…</translation>
    </message>
    <message>
        <source>Optional: by default from its stations</source>
        <translation>选填：默认按车站命名</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Set name, version and dates</source>
        <translation>设置名称、版本和日期</translation>
    </message>
    <message>
        <source>Name, version and dates</source>
        <translation>名称、版本和日期</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>These stand on every printed page of “{name}”, and go into its GTFS feed.</source>
        <translation>这些信息会印在“{name}”的每一页上，并写入其 GTFS 数据。</translation>
    </message>
    <message>
        <source>No font on this computer has {letters}, so the PDF shows boxes.</source>
        <translation>本机没有包含 {letters} 的字体，PDF 中将显示为方框。</translation>
    </message>
    <message>
        <source>Driver&apos;s card: {unit}</source>
        <translation>司机运行卡：{unit}</translation>
    </message>
    <message>
        <source>Departure times, and the arrival where a trip ends. Read a column the way its arrow points.</source>
        <translation>表中为发车时刻，终到站为到达时刻。请按箭头方向阅读各列。</translation>
    </message>
    <message>
        <source>A time such as 6/12:30 is where the train passes without calling.</source>
        <translation>6/12:30 这样的时刻表示通过不停车。</translation>
    </message>
    <message>
        <source>Export pages to print</source>
        <translation>导出打印用 PDF</translation>
    </message>
    <message>
        <source>Choose what to print.</source>
        <translation>请选择要打印的内容。</translation>
    </message>
    <message>
        <source>Choose the stations that get a poster.</source>
        <translation>请选择需要发车时刻表的车站。</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印内容</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Posters for</source>
        <translation>发车时刻表车站</translation>
    </message>
    <message>
        <source>Every page carries the name, version and dates. The scenario keeps them.</source>
        <translation>每一页都印有名称、版本和日期。这些信息会保存在方案中。</translation>
    </message>
    <message>
        <source>There is nothing to print: no train takes up passengers there.</source>
        <translation>没有可打印的内容：没有列车在那里上客。</translation>
    </message>
    <message>
        <source>Minutes to: {stations}</source>
        <translation>到各站所需分钟：{stations}</translation>
    </message>
    <message>
        <source>By express: {stations}</source>
        <translation>乘快车：{stations}</translation>
    </message>
    <message>
        <source>First train {first}, last train {last}</source>
        <translation>首班车 {first}，末班车 {last}</translation>
    </message>
    <message>
        <source>No mark</source>
        <translation>无标记</translation>
    </message>
    <message>
        <source>{after} compared with {before}</source>
        <translation>{after}与{before}的比较</translation>
    </message>
    <message>
        <source>Neighbouring stations share a row. The report as a workbook has each.</source>
        <translation>相邻车站合为一行。工作簿格式的报告逐站列出。</translation>
    </message>
    <message>
        <source>The change in the mean wait, in seconds, by where and when passengers come. Blue is shorter and orange longer. A × is where more get no train, and a blank where one of the plans carries nobody. Time on the train is not in it.</source>
        <translation>平均候车的变化（秒），按乘客到站的地点和时间列出。蓝色为缩短，橙色为延长。× 表示未能上车的人增多，空白表示其中一份计划在此没有运送乘客。不含乘车时间。</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>指标对照</translation>
    </message>
    <message>
        <source>Blue is for the better and orange for the worse. A passenger is left behind once for each train that is too full, and stranded if no train takes them at all.</source>
        <translation>蓝色表示改善，橙色表示变差。乘客每因满载错过一列车计一次留乘，始终未能上车则为滞留。</translation>
    </message>
    <message>
        <source>The two service plans</source>
        <translation>两份开行方案</translation>
    </message>
    <message>
        <source>… and {count:,} more, which the report as a workbook lists.</source>
        <translation>……另有 {count:,} 项，见工作簿格式的报告。</translation>
    </message>
    <message>
        <source>{count}, on several routes</source>
        <translation>{count}，多个交路</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>The mean of the {count} weekdays</source>
        <translation>{count} 个工作日的平均</translation>
    </message>
    <message>
        <source>The plan is made for the mean. Each day is kept to test it on.</source>
        <translation>计划按平均客流编制。各日客流均予保留，用于测试。</translation>
    </message>
    <message>
        <source>Tick a column whose values are parts of one day, such as kinds of ticket.</source>
        <translation>若某列的各个值是同一天客流的组成部分（如票种），请勾选该列。</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>How far passengers ride on the line, from a survey or the annual report.</source>
        <translation>乘客在本线的平均乘坐距离，可取自客流调查或年报。</translation>
    </message>
    <message>
        <source>UTC{sign}{time}</source>
        <translation>UTC{sign}{time}</translation>
    </message>
    <message>
        <source>Add the empty runs</source>
        <translation>添加空驶车次</translation>
    </message>
    <message>
        <source>Complete the day with the fewest units. No passenger trip changes.</source>
        <translation>用最少的车底补齐全天运行。载客车次不变。</translation>
    </message>
    <message>
        <source>Check where the trains spend the night:</source>
        <translation>请核对列车的过夜地点：</translation>
    </message>
    <message>
        <source>“{name}” will lose {things}.</source>
        <translation>“{name}”将失去{things}。</translation>
    </message>
    <message>
        <source>its timetable ({count:,} trips)</source>
        <translation>时刻表（{count:,} 个车次）</translation>
    </message>
    <message>
        <source>its service plan</source>
        <translation>开行方案</translation>
    </message>
    <message>
        <source>its demand ({count:,.0f} journeys)</source>
        <translation>客流（{count:,.0f} 人次）</translation>
    </message>
    <message>
        <source>its observed days</source>
        <translation>实测日客流</translation>
    </message>
    <message>
        <source>its stations and depots</source>
        <translation>车站和车辆段</translation>
    </message>
    <message>
        <source>its sections</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>its periods</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>its first and last trains</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>its settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Load a table…</source>
        <translation>载入表格…</translation>
    </message>
    <message>
        <source>Where they join the line</source>
        <translation>换入本线的地点</translation>
    </message>
    <message>
        <source>These names are not on the line. Say where the passengers of each one join it.</source>
        <translation>这些名称不在本线上。请指定各站乘客在何处换入本线。</translation>
    </message>
    <message>
        <source>Take the timetable only</source>
        <translation>仅导入时刻表</translation>
    </message>
    <message>
        <source>Tick several routes to read them as one line.</source>
        <translation>勾选多条线路，可作为一条线读取。</translation>
    </message>
    <message>
        <source>Leave out the trips that do not fit</source>
        <translation>略过不符合的车次</translation>
    </message>
    <message>
        <source>Platforms</source>
        <translation>站台</translation>
    </message>
    <message>
        <source>Choose the columns.</source>
        <translation>请选择各列。</translation>
    </message>
    <message>
        <source>Choose whether to join the platforms.</source>
        <translation>请选择是否合并站台。</translation>
    </message>
    <message>
        <source>The trips do not make one line.</source>
        <translation>这些车次不能构成一条线路。</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>PDF 报告…</translation>
    </message>
    <message>
        <source>Report as workbook…</source>
        <translation>工作簿报告…</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>压力测试</translation>
    </message>
    <message>
        <source>Report on</source>
        <translation>报告对象</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>A trunk that divides for two terminals, one busier than the other.</source>
        <translation>主线分岔通往两个终点站，一条支线的客流较大。</translation>
    </message>
    <message>
        <source>18 stations and one depot, with laps in both directions.</source>
        <translation>18 个车站、一处车辆段，双向环行。</translation>
    </message>
    <message>
        <source>17 stations, four with passing tracks where expresses overtake.</source>
        <translation>17 个车站，其中四个设有越行线，供快车越行。</translation>
    </message>
    <message>
        <source>Expresses</source>
        <translation>快车</translation>
    </message>
    <message>
        <source>{name} (today)</source>
        <translation>{name}（现行）</translation>
    </message>
    <message>
        <source>{name} (fewest km)</source>
        <translation>{name}（最少公里）</translation>
    </message>
    <message>
        <source>{name} (improved)</source>
        <translation>{name}（改进）</translation>
    </message>
    <message>
        <source>Improve on today</source>
        <translation>改进现行时刻表</translation>
    </message>
    <message>
        <source>Trains take these routes in turn, from the top, and then begin again.</source>
        <translation>列车自上而下依次按这些交路运行，然后从头循环。</translation>
    </message>
    <message>
        <source>For short routes, give a station along the line a turning track.</source>
        <translation>如需小交路，请为沿线车站设置折返线。</translation>
    </message>
    <message>
        <source>Use these routes</source>
        <translation>采用这些交路</translation>
    </message>
    <message>
        <source>A route needs two different stations.</source>
        <translation>交路需要两个不同的车站。</translation>
    </message>
    <message>
        <source>A train from {one} to {other} would have to reverse at a junction.</source>
        <translation>从{one}开往{other}的列车须在分岔站换向。</translation>
    </message>
    <message>
        <source>Untick the stations that this train passes, and it is an express.</source>
        <translation>取消勾选此列车通过不停的车站，它即成为快车。</translation>
    </message>
    <message>
        <source>Express, calls: {count}…</source>
        <translation>快车，停 {count} 站…</translation>
    </message>
    <message>
        <source>Non-stop…</source>
        <translation>直达…</translation>
    </message>
    <message>
        <source>All stations…</source>
        <translation>站站停…</translation>
    </message>
    <message>
        <source>Choose the stations at which these trains call.</source>
        <translation>选择这些列车停靠的车站。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Split the selected band in two.</source>
        <translation>把所选开行时段一分为二。</translation>
    </message>
    <message>
        <source>Give each direction a band of its own, so that they can differ.</source>
        <translation>让上下行各有自己的开行时段，以便分别设置。</translation>
    </message>
    <message>
        <source>Shorten the selected bands&apos; headway by one step (Alt+Up).</source>
        <translation>将所选开行时段的行车间隔缩短一个步长（Alt+↑）。</translation>
    </message>
    <message>
        <source>More trains</source>
        <translation>加车</translation>
    </message>
    <message>
        <source>Lengthen the selected bands&apos; headway by one step (Alt+Down).</source>
        <translation>将所选开行时段的行车间隔延长一个步长（Alt+↓）。</translation>
    </message>
    <message>
        <source>Fewer trains</source>
        <translation>减车</translation>
    </message>
    <message>
        <source>Choose the routes that the selected bands repeat.</source>
        <translation>选择所选开行时段循环运行的交路。</translation>
    </message>
    <message>
        <source>Routes…</source>
        <translation>交路…</translation>
    </message>
    <message>
        <source>Add a band</source>
        <translation>添加开行时段</translation>
    </message>
    <message>
        <source>Split the band</source>
        <translation>拆分开行时段</translation>
    </message>
    <message>
        <source>The band is {band}.</source>
        <translation>该开行时段为 {band}。</translation>
    </message>
    <message>
        <source>The service plan has changed meanwhile. Select the band again.</source>
        <translation>开行方案在此期间已更改。请重新选择开行时段。</translation>
    </message>
    <message>
        <source>Split bands by direction</source>
        <translation>按方向拆分开行时段</translation>
    </message>
    <message>
        <source>Delete bands</source>
        <translation>删除开行时段</translation>
    </message>
    <message>
        <source>Change routes</source>
        <translation>修改交路</translation>
    </message>
    <message>
        <source>The timetable did not come from a service plan.</source>
        <translation>此时刻表不是由开行方案生成的。</translation>
    </message>
    <message>
        <source>The timetable is not one that this service plan gives. It may have been imported, optimised train by train, changed by hand, or saved while it was out of date.</source>
        <translation>此时刻表与本开行方案生成的不同。它可能来自导入或逐车优化，经过手工修改，或是在已过时的状态下保存的。</translation>
    </message>
    <message>
        <source>Trips changed by hand since the timetable was built: {count:,}.</source>
        <translation>时刻表生成后手工修改过的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Trips that differ from what the service plan gives: {count:,}.</source>
        <translation>与开行方案生成结果不同的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>{reason} (see the dashed outline).</source>
        <translation>{reason}（见虚线轮廓）。</translation>
    </message>
    <message>
        <source>The timetable is out of date: it stays until the service plan can run.</source>
        <translation>时刻表已过时：在开行方案可行之前保持不变。</translation>
    </message>
    <message>
        <source>This service plan can run, but has no timetable yet.</source>
        <translation>此开行方案可行，但还没有时刻表。</translation>
    </message>
    <message>
        <source>The timetable is built from this service plan.</source>
        <translation>时刻表由此开行方案生成。</translation>
    </message>
    <message>
        <source>The timetable is out of date: the service plan has changed since it was built.</source>
        <translation>时刻表已过时：生成之后开行方案已更改。</translation>
    </message>
    <message>
        <source>The timetable is out of date: the scenario has changed since it was built.</source>
        <translation>时刻表已过时：生成之后方案的输入数据已更改。</translation>
    </message>
    <message>
        <source>{station}, {start}–{end}: each train loses {seconds:,.1f} s on average.</source>
        <translation>{station}，{start}–{end}：每列车平均增晚 {seconds:,.1f} 秒。</translation>
    </message>
    <message>
        <source>Click to see it on the graph.</source>
        <translation>单击可在运行图中查看。</translation>
    </message>
    <message>
        <source>No train loses time in this direction.</source>
        <translation>此方向没有列车增晚。</translation>
    </message>
    <message>
        <source>{trip}, as it would run</source>
        <translation>{trip}（模拟运行）</translation>
    </message>
    <message>
        <source>Leaves {station} at {time}, {late} late</source>
        <translation>{time} 从{station}发车，晚点 {late}</translation>
    </message>
    <message>
        <source>Add days…</source>
        <translation>添加实测日…</translation>
    </message>
    <message>
        <source>Read files of observed demand, each with one day or several</source>
        <translation>读取实测客流文件，每个文件可含一天或多天</translation>
    </message>
    <message>
        <source>Observed days of demand</source>
        <translation>实测日客流</translation>
    </message>
    <message>
        <source>Reading the days…</source>
        <translation>正在读取各日客流…</translation>
    </message>
    <message>
        <source>Days to test on: {count}. Their mean has {mean:,.0f} journeys, and the scenario&apos;s demand {planned:,.0f}. Should the mean become the demand to plan on?</source>
        <translation>用于测试的天数：{count}。其日均客流为 {mean:,.0f} 人次，方案的客流为 {planned:,.0f} 人次。是否改用日均客流编制计划？</translation>
    </message>
    <message>
        <source>Add observed days</source>
        <translation>添加实测日</translation>
    </message>
    <message>
        <source>Remove the observed days</source>
        <translation>移除实测日</translation>
    </message>
    <message>
        <source>Restore the defaults</source>
        <translation>恢复默认值</translation>
    </message>
    <message>
        <source>What a margin buys…</source>
        <translation>裕量的效果…</translation>
    </message>
    <message>
        <source>Time to
spare</source>
        <translation>冗余
时间</translation>
    </message>
    <message>
        <source>Where delay grows</source>
        <translation>增晚位置</translation>
    </message>
    <message>
        <source>Fragile turns</source>
        <translation>薄弱折返</translation>
    </message>
    <message>
        <source>Observed days</source>
        <translation>实测日</translation>
    </message>
    <message>
        <source>No turn passes delay on</source>
        <translation>没有折返传递晚点</translation>
    </message>
    <message>
        <source>Change the stress test</source>
        <translation>修改压力测试</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>发生的情况</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>传播过程</translation>
    </message>
    <message>
        <source>What if it is {minutes} minutes late here?</source>
        <translation>如果在此晚点 {minutes} 分钟会怎样？</translation>
    </message>
    <message>
        <source>All day</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>Take rules from timetable…</source>
        <translation>按时刻表放宽规则…</translation>
    </message>
    <message>
        <source>Add the empty runs…</source>
        <translation>添加空驶车次…</translation>
    </message>
    <message>
        <source>Take the rules from the timetable…</source>
        <translation>按时刻表放宽规则…</translation>
    </message>
    <message>
        <source>Take the rules from the timetable</source>
        <translation>按时刻表放宽规则</translation>
    </message>
    <message>
        <source>Take the rules</source>
        <translation>放宽规则</translation>
    </message>
    <message>
        <source>It carries nobody, does not stop, and may run at any hour</source>
        <translation>不载客，不停站，可在任何时间运行</translation>
    </message>
    <message>
        <source>{station} (a full lap)</source>
        <translation>{station}（环行一圈）</translation>
    </message>
    <message>
        <source>Call at stations</source>
        <translation>改为停站</translation>
    </message>
    <message>
        <source>Pass stations</source>
        <translation>改为通过</translation>
    </message>
    <message>
        <source>Call at {station}</source>
        <translation>停靠{station}</translation>
    </message>
    <message>
        <source>Pass {station}</source>
        <translation>通过{station}</translation>
    </message>
    <message>
        <source>Calls at</source>
        <translation>停靠站</translation>
    </message>
    <message>
        <source>The scenario names no such place, so these are assumed.</source>
        <translation>方案中未指定此类地点，以下为假定。</translation>
    </message>
    <message>
        <source>These rules are eased, for new plans too:</source>
        <translation>将放宽以下规则，新计划同样适用：</translation>
    </message>
    <message>
        <source>The empty runs are planned anew. Units: {units}.</source>
        <translation>空驶车次将重新编排。车底：{units}。</translation>
    </message>
    <message>
        <source>Rules taken from the timetable.</source>
        <translation>已按时刻表放宽规则。</translation>
    </message>
    <message>
        <source>Run the selected trips empty, or put them in service</source>
        <translation>将所选车次改为空驶或载客</translation>
    </message>
    <message>
        <source>Bring its train from</source>
        <translation>车底调自</translation>
    </message>
    <message>
        <source>Take its train to</source>
        <translation>车底送往</translation>
    </message>
    <message>
        <source>Put in service up to</source>
        <translation>改为载客，直至</translation>
    </message>
    <message>
        <source>Run empty up to</source>
        <translation>改为空驶，直至</translation>
    </message>
    <message>
        <source>Put in service from</source>
        <translation>改为载客，始于</translation>
    </message>
    <message>
        <source>Run empty from</source>
        <translation>改为空驶，始于</translation>
    </message>
    <message>
        <source>{station} ({place}): {takes}, {link}</source>
        <translation>{station}（{place}）：{takes}，{link}</translation>
    </message>
    <message>
        <source>stabling</source>
        <translation>驻车</translation>
    </message>
    <message>
        <source>depot</source>
        <translation>车辆段</translation>
    </message>
    <message>
        <source>with a turn</source>
        <translation>需折返</translation>
    </message>
    <message>
        <source>running on</source>
        <translation>同向接续</translation>
    </message>
    <message>
        <source>Run empty</source>
        <translation>改为空驶</translation>
    </message>
    <message>
        <source>Put in service</source>
        <translation>改为载客</translation>
    </message>
    <message>
        <source>Add an empty run</source>
        <translation>添加空驶车次</translation>
    </message>
    <message>
        <source>Click a round mark of the selected train</source>
        <translation>单击所选列车上的圆点</translation>
    </message>
    <message>
        <source>Make it call there, or pass</source>
        <translation>使其在该站停站或通过</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格键</translation>
    </message>
    <message>
        <source>Call or pass at the handle last clicked, or choose the station</source>
        <translation>在最后单击的控制点处停站或通过，或另选车站</translation>
    </message>
    <message>
        <source>Add, duplicate, delete or pin trips, or run them empty</source>
        <translation>添加、复制、删除、锁定车次，或改为空驶</translation>
    </message>
    <message>
        <source>Right-click a train in the graph, or L</source>
        <translation>在运行图中右键单击列车，或按 L</translation>
    </message>
    <message>
        <source>See what a delay there would do</source>
        <translation>查看在该处晚点的影响</translation>
    </message>
    <message>
        <source>Its train turns or runs on into that trip</source>
        <translation>让其车底折返担当或同向接续该车次</translation>
    </message>
    <message>
        <source>Express</source>
        <translation>快车</translation>
    </message>
    <message>
        <source>Passes {station} at {time}</source>
        <translation>{time} 通过{station}</translation>
    </message>
    <message>
        <source>Overtaken by {trip} at {station}</source>
        <translation>在{station}待避 {trip}</translation>
    </message>
    <message>
        <source>Overtakes {trip} at {station}</source>
        <translation>在{station}越行 {trip}</translation>
    </message>
    <message>
        <source>Runs on from {trip}</source>
        <translation>由 {trip} 同向接续而来</translation>
    </message>
    <message>
        <source>Starts from stabling at {station}</source>
        <translation>从{station}驻车点始发</translation>
    </message>
    <message>
        <source>Runs on into {trip}</source>
        <translation>同向接续 {trip}</translation>
    </message>
    <message>
        <source>Ends in stabling at {station}</source>
        <translation>终到{station}后驻车</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>均无</translation>
    </message>
    <message>
        <source>Add a trip or an empty run</source>
        <translation>添加载客或空驶车次</translation>
    </message>
    <message>
        <source>Run {trip} on into {other}</source>
        <translation>{trip} 同向接续 {other}</translation>
    </message>
    <message>
        <source>Click to make {trip} call at {station}</source>
        <translation>单击使 {trip} 停靠{station}</translation>
    </message>
    <message>
        <source>Click to make {trip} pass {station}</source>
        <translation>单击使 {trip} 通过{station}</translation>
    </message>
    <message>
        <source>The train needs {time} from {station} to {next}.</source>
        <translation>列车从{station}到{next}需要 {time}。</translation>
    </message>
    <message>
        <source>Move its departure earlier first.</source>
        <translation>请先提前上一站的出发时刻。</translation>
    </message>
    <message>
        <source>Hold Shift to move the later stops too.</source>
        <translation>按住 Shift 可让后续各站一起移动。</translation>
    </message>
    <message>
        <source>Goes on above or below</source>
        <translation>在上方或下方接续</translation>
    </message>
    <message>
        <source>Express calls</source>
        <translation>快车停站</translation>
    </message>
    <message>
        <source>Overtaken</source>
        <translation>待避</translation>
    </message>
    <message>
        <source>First or last train</source>
        <translation>首末班车</translation>
    </message>
    <message>
        <source>First train from {station} to {towards}</source>
        <translation>{station}开往{towards}的首班车</translation>
    </message>
    <message>
        <source>Last train from {station} to {towards}</source>
        <translation>{station}开往{towards}的末班车</translation>
    </message>
    <message>
        <source>Promised for {due}, but no train runs.</source>
        <translation>承诺 {due}，但没有列车运行。</translation>
    </message>
    <message>
        <source>Promised for {due}, and kept: {trip} leaves at {time}.</source>
        <translation>承诺 {due}，已满足：{trip} 于 {time} 发车。</translation>
    </message>
    <message>
        <source>Promised for {due}, but {trip} leaves at {time}.</source>
        <translation>承诺 {due}，但 {trip} 于 {time} 发车。</translation>
    </message>
    <message>
        <source>Lap from {station}</source>
        <translation>自{station}起的环线</translation>
    </message>
    <message>
        <source>Other routes</source>
        <translation>其他交路</translation>
    </message>
    <message>
        <source>Up express</source>
        <translation>上行快车</translation>
    </message>
    <message>
        <source>Down express</source>
        <translation>下行快车</translation>
    </message>
    <message>
        <source>Up platform</source>
        <translation>上行站台</translation>
    </message>
    <message>
        <source>Down platform</source>
        <translation>下行站台</translation>
    </message>
    <message>
        <source>Up passing track</source>
        <translation>上行越行线</translation>
    </message>
    <message>
        <source>Down passing track</source>
        <translation>下行越行线</translation>
    </message>
    <message>
        <source>It needs {needs}, and a margin of {margin}</source>
        <translation>需要 {needs}，另加裕量 {margin}</translation>
    </message>
    <message>
        <source>At the platform</source>
        <translation>停靠站台</translation>
    </message>
    <message>
        <source>Show all the tracks of one station</source>
        <translation>显示一个车站的全部股道</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Something went wrong that Railplan did not expect. Your work is still here: save it, and carry on. The details help if you report the fault.</source>
        <translation>发生了 Railplan 未预料到的错误。您的工作仍在：请先保存再继续。报告问题时请附上详细信息。</translation>
    </message>
    <message>
        <source>About Railplan</source>
        <translation>关于 Railplan</translation>
    </message>
    <message>
        <source>Plans a metro line&apos;s day: how many trains run, when, and which unit runs each.</source>
        <translation>编制地铁线路一天的计划：开行多少车次、何时开行、由哪列车底担当。</translation>
    </message>
    <message>
        <source>The model follows Wenliang Zhou and Mehdi Oldache, Sustainability 13(23), 13059, 2021.</source>
        <translation>模型依据 Wenliang Zhou 和 Mehdi Oldache 的论文，Sustainability 13(23), 13059, 2021。</translation>
    </message>
    <message>
        <source>The Chinese translation was made by a language model.</source>
        <translation>中文翻译由语言模型生成。</translation>
    </message>
    <message>
        <source>This copy of Railplan lacks the manual&apos;s page {name}.</source>
        <translation>此 Railplan 缺少手册页面 {name}。</translation>
    </message>
    <message>
        <source>Railplan manual</source>
        <translation>Railplan 手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Shortcuts and gestures</source>
        <translation>快捷键和手势</translation>
    </message>
    <message>
        <source>Train graph</source>
        <translation>运行图</translation>
    </message>
    <message>
        <source>Run study</source>
        <translation>开始分析</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>权衡</translation>
    </message>
    <message>
        <source>Open plan as a new scenario</source>
        <translation>将计划作为新方案打开</translation>
    </message>
    <message>
        <source>Copy table</source>
        <translation>复制表格</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Study of “{name}”</source>
        <translation>“{name}”的参数分析</translation>
    </message>
    <message>
        <source>The study is running. Stop keeps the plans that are finished.</source>
        <translation>分析正在进行。停止后将保留已完成的计划。</translation>
    </message>
    <message>
        <source>Choose what to vary, and press Run study.</source>
        <translation>请选择要改变的参数，然后点击“开始分析”。</translation>
    </message>
    <message>
        <source>There is no plan for any of these values.</source>
        <translation>这些取值都没有可行的计划。</translation>
    </message>
    <message>
        <source>Open a study&apos;s plan</source>
        <translation>打开参数分析中的计划</translation>
    </message>
    <message>
        <source>Opened the plan as the new scenario “{name}”.</source>
        <translation>已将该计划作为新方案“{name}”打开。</translation>
    </message>
    <message>
        <source>Click a point to open its plan as a new scenario.</source>
        <translation>点击一个点，可将其计划作为新方案打开。</translation>
    </message>
    <message>
        <source>Minutes waited</source>
        <translation>候车总分钟数</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>候车</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Getting ready to show the timetable…</source>
        <translation>正在准备显示时刻表…</translation>
    </message>
    <message>
        <source>The timetable is kept, but it does not fit the scenario. {reason}</source>
        <translation>时刻表已保留，但与方案不符。{reason}</translation>
    </message>
    <message>
        <source>Up, to {station}</source>
        <translation>上行，往{station}</translation>
    </message>
    <message>
        <source>Type over the synthetic line on the other sheets, and keep their first rows.</source>
        <translation>请在其他工作表中改写虚构的示例线路，并保留各表的第一行。</translation>
    </message>
    <message>
        <source>If you promise no first and last trains, clear the rows of first_last.</source>
        <translation>如不承诺首末班车时刻，请清空 first_last 表中的数据行。</translation>
    </message>
    <message>
        <source>The stations&apos; columns from lat on, and max_load, may stay empty.</source>
        <translation>车站表中 lat 及其后各列，以及 max_load，可以留空。</translation>
    </message>
    <message>
        <source>The sheet service is for a service plan of your own, and may stay empty.</source>
        <translation>service 工作表用于填写您自己的开行方案，可以留空。</translation>
    </message>
    <message>
        <source>A first or last train names “{name}”, which is not among the stations.</source>
        <translation>首末班车中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>The first and last trains from {name} must go towards another station.</source>
        <translation>{name}的首末班车须开往其他车站。</translation>
    </message>
    <message>
        <source>Stabling places</source>
        <translation>驻车位</translation>
    </message>
    <message>
        <source>How many trains may stay here overnight, where there is no depot.</source>
        <translation>没有车辆段时，可在此过夜的列车数。</translation>
    </message>
    <message>
        <source>The least time to turn a train here. Leave empty to use the line&apos;s setting.</source>
        <translation>列车在此折返的最短时间。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>From arriving here until parked. Leave empty to use the line&apos;s setting.</source>
        <translation>从到达本站到入段停妥的时间。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>From leaving the depot until departing. Leave empty to use the line&apos;s setting.</source>
        <translation>从离开车辆段到发车的时间。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>Between two trains out of this depot, or in. Leave empty to use the line&apos;s setting.</source>
        <translation>此车辆段两列车相继出段或入段的间隔。留空则采用全线设置。</translation>
    </message>
    <message>
        <source>Where passengers board the train.</source>
        <translation>乘客上车的车站。</translation>
    </message>
    <message>
        <source>Towards</source>
        <translation>开往</translation>
    </message>
    <message>
        <source>A station that the train must take them to.</source>
        <translation>列车须把乘客送达的车站。</translation>
    </message>
    <message>
        <source>First train</source>
        <translation>首班车</translation>
    </message>
    <message>
        <source>A train leaves at this time or before.</source>
        <translation>须有列车在此时刻或之前发车。</translation>
    </message>
    <message>
        <source>Last train</source>
        <translation>末班车</translation>
    </message>
    <message>
        <source>A train leaves at this time or after. Half past midnight is 24:30.</source>
        <translation>须有列车在此时刻或之后发车。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>A service plan</source>
        <translation>按开行方案</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>开行时段数</translation>
    </message>
    <message>
        <source>The most bands that a service plan may have in each direction.</source>
        <translation>开行方案每个方向最多可有的开行时段数。</translation>
    </message>
    <message>
        <source>Headway step</source>
        <translation>间隔步长</translation>
    </message>
    <message>
        <source>A service plan&apos;s headways are multiples of this. 60 gives clock-face times.</source>
        <translation>开行方案的行车间隔是此值的整数倍。取 60 可得到整分钟的时刻。</translation>
    </message>
    <message>
        <source>Routes in the day</source>
        <translation>全天交路数</translation>
    </message>
    <message>
        <source>Operating costs</source>
        <translation>运营成本</translation>
    </message>
    <message>
        <source>Passengers&apos; costs, and the balance</source>
        <translation>乘客成本与权重</translation>
    </message>
    <message>
        <source>Depots</source>
        <translation>车辆段</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>裕量</translation>
    </message>
    <message>
        <source>The longest that a train with passengers stands at a stop: a time, or unlimited.</source>
        <translation>载客列车在一站停靠的最长时间：填时间或“不限”。</translation>
    </message>
    <message>
        <source>Running margin</source>
        <translation>运行裕量</translation>
    </message>
    <message>
        <source>The share added to every running time, to make up delays. In a file, 4% is 0.04.</source>
        <translation>各区间运行时间增加的比例，用于赶点。在文件中，4% 写作 0.04。</translation>
    </message>
    <message>
        <source>Dwell margin</source>
        <translation>停站裕量</translation>
    </message>
    <message>
        <source>Stops are timed for this share more passengers. In a file, 25% is 0.25.</source>
        <translation>按乘客多出此比例来安排停站时间。在文件中，25% 写作 0.25。</translation>
    </message>
    <message>
        <source>Turning margin</source>
        <translation>折返裕量</translation>
    </message>
    <message>
        <source>The time added to every turnaround, so that a late train can leave on time.</source>
        <translation>每次折返增加的时间，使晚点列车仍能正点发车。</translation>
    </message>
    <message>
        <source>The least time between two trains out of a depot, and between two into it.</source>
        <translation>两列车相继出段或相继入段的最短间隔。</translation>
    </message>
    <message>
        <source>The most that all trains may run in the day, empty runs included, or unlimited.</source>
        <translation>所有列车全天最多可走行的里程（含空驶），或“不限”。</translation>
    </message>
    <message>
        <source>Cost of a train-km</source>
        <translation>列车公里成本</translation>
    </message>
    <message>
        <source>What each kilometre costs, with passengers or empty, on top of its running time.</source>
        <translation>在运行时间成本之外，每走行一千米的成本，载客与空驶相同。</translation>
    </message>
    <message>
        <source>Cost of time on duty</source>
        <translation>任务时间成本</translation>
    </message>
    <message>
        <source>What each minute out of the depot costs, standing included: the crew, say.</source>
        <translation>在段外每分钟的成本（含停留时间），如乘务成本。</translation>
    </message>
    <message>
        <source>First and last trains may have at most {limit:,} rows.</source>
        <translation>首末班车最多可有 {limit:,} 行。</translation>
    </message>
    <message>
        <source>When the band starts.</source>
        <translation>开行时段的开始时刻。</translation>
    </message>
    <message>
        <source>Headway</source>
        <translation>行车间隔</translation>
    </message>
    <message>
        <source>The time between trains on the stretch that all routes share.</source>
        <translation>所有交路共线区段上前后两列车的间隔。</translation>
    </message>
    <message>
        <source>Whether the band holds both ways. Up runs from the first station to the last.</source>
        <translation>开行时段是否适用于双向。上行指从首站到末站。</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>The optimiser keeps this band as it is.</source>
        <translation>优化器不会改动此开行时段。</translation>
    </message>
    <message>
        <source>{span} up</source>
        <translation>{span} 上行</translation>
    </message>
    <message>
        <source>{span} down</source>
        <translation>{span} 下行</translation>
    </message>
    <message>
        <source>A service plan may have at most {limit} bands.</source>
        <translation>开行方案最多可有 {limit} 个开行时段。</translation>
    </message>
    <message>
        <source>The band {band} must end after it starts. Half past midnight is 24:30.</source>
        <translation>开行时段 {band} 的结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>The band {band} overlaps the band {other}.</source>
        <translation>开行时段 {band} 与 {other} 重叠。</translation>
    </message>
    <message>
        <source>The band {band} names “{name}”, which is not among the stations.</source>
        <translation>开行时段 {band} 中出现“{name}”，但车站中没有它。</translation>
    </message>
    <message>
        <source>A route of the band {band} needs two stations, not {name} twice.</source>
        <translation>开行时段 {band} 的交路需要两个不同的车站，不能两端都是{name}。</translation>
    </message>
    <message>
        <source>The route from {name} in the band {band} shares no stretch with all the routes before it, so no headway can be measured.</source>
        <translation>开行时段 {band} 中从{name}出发的交路与之前的所有交路没有共线区段，因此无法确定行车间隔。</translation>
    </message>
    <message>
        <source>At {start} its trains cannot all turn at {station}, for want of time or of a free track.</source>
        <translation>在 {start}，因时间不足或没有空闲折返线，其列车无法全部在{station}折返。</translation>
    </message>
    <message>
        <source>At {start} its trains are too close at {station}, with the stops that their passengers need.</source>
        <translation>在 {start}，计入乘客所需的停站时间后，其列车在{station}间隔过小。</translation>
    </message>
    <message>
        <source>At {start} its passengers need longer at {station} than the longest dwell.</source>
        <translation>在 {start}，乘客在{station}上下车所需的时间超过最长停站。</translation>
    </message>
    <message>
        <source>At {start} it needs trains out of or into the depot at {station} faster than the depot headway allows.</source>
        <translation>在 {start}，{station}车辆段所需的出入段频率超过了出入段间隔的限制。</translation>
    </message>
    <message>
        <source>At {start} there is no room at {station} for the empty runs that bring its trains in or take them out.</source>
        <translation>在 {start}，{station}排不下其列车上线或下线所需的空驶车次。</translation>
    </message>
    <message>
        <source>The service plan has {count:,.0f} trips; the limit is {limit:,}.</source>
        <translation>开行方案有 {count:,.0f} 个车次，上限为 {limit:,}。</translation>
    </message>
    <message>
        <source>A service plan needs at least one band.</source>
        <translation>开行方案至少需要一个开行时段。</translation>
    </message>
    <message>
        <source>No band brings its trains back.</source>
        <translation>没有开行时段让其列车返回。</translation>
    </message>
    <message>
        <source>Where a terminal has no depot, every train that leaves it must first get there. These bands allow for that:</source>
        <translation>终点站没有车辆段时，从该站发出的列车都须先开到该站。以下开行时段已考虑这一点：</translation>
    </message>
    <message>
        <source>The band {band} cannot run. {reason}</source>
        <translation>开行时段 {band} 不可行。{reason}</translation>
    </message>
    <message>
        <source>{headway} is under the shortest headway, {shortest}.</source>
        <translation>{headway} 小于最小行车间隔 {shortest}。</translation>
    </message>
    <message>
        <source>A route ends at {station}, which has no turning track.</source>
        <translation>有交路止于{station}，而该站没有折返线。</translation>
    </message>
    <message>
        <source>{headway} needs {needed} turning tracks at {station}; it has {tracks}.</source>
        <translation>间隔 {headway} 需要{station}有 {needed} 条折返线，而该站只有 {tracks} 条。</translation>
    </message>
    <message>
        <source>These rules leave no plan. Change them all:</source>
        <translation>按以下规则没有可行的计划。请全部修改：</translation>
    </message>
    <message>
        <source>{seconds:,.12g} s</source>
        <translation>{seconds:,.12g} 秒</translation>
    </message>
    <message>
        <source>The setting “{label}” leaves no plan at {present}. There is one at {value}.</source>
        <translation>设置项“{label}”为 {present} 时没有可行的计划，改为 {value} 则有。</translation>
    </message>
    <message>
        <source>“{label}” at {station} leaves no plan at {present}. There is one at {value}.</source>
        <translation>{station}的“{label}”为 {present} 时没有可行的计划，改为 {value} 则有。</translation>
    </message>
    <message>
        <source>The longest headway of {present} leaves no plan. There is one if every period allows {value}.</source>
        <translation>最大行车间隔为 {present} 时没有可行的计划；各时段都允许 {value} 则有。</translation>
    </message>
    <message>
        <source>The load ceiling of {present:.0%} leaves no plan. There is one if no period&apos;s is under {value:.0%}.</source>
        <translation>满载率上限为 {present:.0%} 时没有可行的计划；各时段都不低于 {value:.0%} 则有。</translation>
    </message>
    <message>
        <source>No plan has a first train from {station} towards {towards} by {present}. There is one with {value}.</source>
        <translation>没有计划能让{station}开往{towards}的首班车不晚于 {present}。改为 {value} 则可行。</translation>
    </message>
    <message>
        <source>No plan has a last train from {station} towards {towards} as late as {present}. There is one with {value}.</source>
        <translation>没有计划能让{station}开往{towards}的末班车晚至 {present}。改为 {value} 则可行。</translation>
    </message>
    <message>
        <source>The depots are too small for the minimum service: {needed} units would run it, and they have places for {room}.</source>
        <translation>车辆段不足以维持最低服务水平：需要 {needed} 列车底，而车位只有 {room} 个。</translation>
    </message>
    <message>
        <source>The depot at {station} is too small.</source>
        <translation>{station}车辆段的车位不足。</translation>
    </message>
    <message>
        <source>Give the depot at {station} {value} places, or allow longer headways.</source>
        <translation>请为{station}车辆段设置 {value} 个车位，或允许更大的行车间隔。</translation>
    </message>
    <message>
        <source>The pinned trips count towards that service.</source>
        <translation>锁定的车次也计入该服务水平。</translation>
    </message>
    <message>
        <source>No service plan was found around the locked bands: {bands}. Change or unlock them.</source>
        <translation>保留锁定的开行时段时，未找到可行的开行方案：{bands}。请修改或解锁它们。</translation>
    </message>
    <message>
        <source>Trips left out because they would lie outside the service day: {count:,}.</source>
        <translation>因超出运营时间而未开行的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Trips that run empty until the line opens: {count:,}.</source>
        <translation>运营开始前先空驶的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Trips added to keep the first and last trains: {count:,}.</source>
        <translation>为满足首末班车时刻而加开的车次：{count:,} 个。</translation>
    </message>
    <message>
        <source>Empty runs that bring trains in and take them out: {count:,}, of {km:,.0f} km in all.</source>
        <translation>列车上线和下线的空驶车次：{count:,} 个，共 {km:,.0f} km。</translation>
    </message>
    <message>
        <source>The band {band} is too short to hold a train.</source>
        <translation>开行时段 {band} 太短，排不下一列车。</translation>
    </message>
    <message>
        <source>The band {band} starts at {start}, {shift} from its time, to keep its distance from the trains before it.</source>
        <translation>为与前车保持间隔，开行时段 {band} 实际于 {start} 开始，与设定时刻相差 {shift}。</translation>
    </message>
    <message>
        <source>Runs in either direction, empty ones included.</source>
        <translation>上下行车次合计，含空驶。</translation>
    </message>
    <message>
        <source>Trips that only bring a train to where it is needed.</source>
        <translation>只为把车底调到所需位置的车次。</translation>
    </message>
    <message>
        <source>The train-km of the empty runs.</source>
        <translation>空驶车次的列车公里。</translation>
    </message>
    <message>
        <source>The time of all trips, from first departure to last arrival.</source>
        <translation>所有车次从始发到终到的时间之和。</translation>
    </message>
    <message>
        <source>Minutes on duty</source>
        <translation>任务分钟数</translation>
    </message>
    <message>
        <source>All the time out of the depots, standing included.</source>
        <translation>在段外的全部时间，含停留时间。</translation>
    </message>
    <message>
        <source>The mean speed of passenger trips, stops included.</source>
        <translation>载客车次的平均速度，含停站时间。</translation>
    </message>
    <message>
        <source>How often the gap between trains differs from the one before, on the busiest section. The fewer, the easier the timetable is to publish.</source>
        <translation>在客流最大的区间，行车间隔与前一间隔不同的次数。越少，时刻表越便于公布。</translation>
    </message>
    <message>
        <source>The ceiling then is {share}.</source>
        <translation>此时的上限为 {share}。</translation>
    </message>
    <message>
        <source>In passenger service</source>
        <translation>载客运行</translation>
    </message>
    <message>
        <source>Running empty</source>
        <translation>空驶</translation>
    </message>
    <message>
        <source>Units in the plan: {units}. Most on duty at once: {most}, from {time}.</source>
        <translation>计划使用车底 {units} 列。同时执行任务的最多 {most} 列，始于 {time}。</translation>
    </message>
    <message>
        <source>{time}: {out} on duty, {serving} in passenger service, {empty} running empty.</source>
        <translation>{time}：{out} 列执行任务，{serving} 列载客，{empty} 列空驶。</translation>
    </message>
    <message>
        <source>Find the service plan of lowest cost</source>
        <translation>寻找成本最低的开行方案</translation>
    </message>
    <message>
        <source>Looking for changes made by hand…</source>
        <translation>正在查找手工修改…</translation>
    </message>
    <message>
        <source>Optimising replaces the timetable. Only pinned trips can stay.</source>
        <translation>优化将替换时刻表，只有锁定的车次可以保留。</translation>
    </message>
    <message>
        <source>Build the timetable from this service plan. Pinned trips stay.</source>
        <translation>按此开行方案生成时刻表，锁定的车次保持不变。</translation>
    </message>
    <message>
        <source>Rebuilding replaces the timetable. Only pinned trips stay as they are.</source>
        <translation>重新生成将替换时刻表，只有锁定的车次保持不变。</translation>
    </message>
    <message>
        <source>Rebuild</source>
        <translation>重新生成</translation>
    </message>
    <message>
        <source>Keep the timetable</source>
        <translation>保留时刻表</translation>
    </message>
    <message>
        <source>Railplan is free software under the MIT licence. It uses Qt {version} under the LGPL. The Bengaluru examples are under the Open Database License.</source>
        <translation>Railplan 是采用 MIT 许可证的自由软件，依据 LGPL 使用 Qt {version}。班加罗尔的各示例采用开放数据库许可（ODbL）。</translation>
    </message>
    <message>
        <source>Down, to {station}</source>
        <translation>下行，往{station}</translation>
    </message>
    <message>
        <source>Click an interval to open its matrix, and again for the whole day.</source>
        <translation>点击一个时段可打开其矩阵，再次点击回到全天。</translation>
    </message>
    <message>
        <source>Passengers arrive evenly from this time.</source>
        <translation>乘客从此时起均匀到达。</translation>
    </message>
    <message>
        <source>Half past midnight is 24:30.</source>
        <translation>午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>客流时段</translation>
    </message>
    <message>
        <source>Earlier interval</source>
        <translation>上一时段</translation>
    </message>
    <message>
        <source>Later interval</source>
        <translation>下一时段</translation>
    </message>
    <message>
        <source>Add an interval…</source>
        <translation>添加客流时段…</translation>
    </message>
    <message>
        <source>Add an interval for each period</source>
        <translation>为每个运营时段添加客流时段</translation>
    </message>
    <message>
        <source>Change this interval&apos;s times…</source>
        <translation>修改此时段的起止时刻…</translation>
    </message>
    <message>
        <source>Delete this interval</source>
        <translation>删除此时段</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>客流时段</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>缩至全览</translation>
    </message>
    <message>
        <source>Shrink the cells until the whole matrix is in sight.</source>
        <translation>缩小单元格，直到能看到整个矩阵。</translation>
    </message>
    <message>
        <source>Remove that demand</source>
        <translation>移除这些客流</translation>
    </message>
    <message>
        <source>Demand runs between stations. Enter them on the Stations page, or import.</source>
        <translation>客流发生在车站之间。请在“车站”页输入车站，或导入。</translation>
    </message>
    <message>
        <source>The stations come first</source>
        <translation>请先设置车站</translation>
    </message>
    <message>
        <source>Say who travels, and when</source>
        <translation>填写谁在何时出行</translation>
    </message>
    <message>
        <source>Each interval has a matrix of passengers by origin and destination to fill in.</source>
        <translation>每个客流时段都有一个起讫点客流矩阵可供填写。</translation>
    </message>
    <message>
        <source>This matrix: {count} passengers.</source>
        <translation>此矩阵：{count} 人次。</translation>
    </message>
    <message>
        <source>Type the numbers, or paste a matrix copied in Excel.</source>
        <translation>请输入数字，或粘贴从 Excel 复制的矩阵。</translation>
    </message>
    <message>
        <source>Selected: {count}.</source>
        <translation>已选：{count}。</translation>
    </message>
    <message>
        <source>Add intervals</source>
        <translation>添加客流时段</translation>
    </message>
    <message>
        <source>Passengers arrive evenly over an interval. Where two overlap, they add up.</source>
        <translation>乘客在时段内均匀到达。时段重叠时，客流相加。</translation>
    </message>
    <message>
        <source>Add an interval</source>
        <translation>添加客流时段</translation>
    </message>
    <message>
        <source>Change the interval</source>
        <translation>修改客流时段</translation>
    </message>
    <message>
        <source>Delete an interval</source>
        <translation>删除客流时段</translation>
    </message>
    <message>
        <source>Remove demand</source>
        <translation>移除客流</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Paste cells copied in a spreadsheet.</source>
        <translation>粘贴从电子表格复制的单元格。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copy the table, or the selected cells, with headings for a spreadsheet.</source>
        <translation>连同标题复制整张表或所选单元格，供电子表格使用。</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>导入文件…</translation>
    </message>
    <message>
        <source>Read an Excel, CSV or GTFS file.</source>
        <translation>读取 Excel、CSV 或 GTFS 文件。</translation>
    </message>
    <message>
        <source>{reason} Type it again, or press Esc to keep the old value.</source>
        <translation>{reason}请重新输入，或按 Esc 保留原值。</translation>
    </message>
    <message>
        <source>Entries refused, and not in use: {count:,}. {reason}</source>
        <translation>有 {count:,} 项输入被拒绝，未生效。{reason}</translation>
    </message>
    <message>
        <source>Edit first and last trains</source>
        <translation>编辑首末班车</translation>
    </message>
    <message>
        <source>First trains at opening, and last trains that arrive by closing.</source>
        <translation>首班车在运营开始时发车，末班车在运营结束前到达。</translation>
    </message>
    <message>
        <source>Choose stations…</source>
        <translation>选择车站…</translation>
    </message>
    <message>
        <source>Fill in first and last trains, both ways, for stations along the line.</source>
        <translation>为沿线车站填写双向的首末班车。</translation>
    </message>
    <message>
        <source>Add a row to fill in.</source>
        <translation>添加一行以供填写。</translation>
    </message>
    <message>
        <source>Delete the selected rows.</source>
        <translation>删除所选行。</translation>
    </message>
    <message>
        <source>Promise first and last trains</source>
        <translation>承诺首末班车时刻</translation>
    </message>
    <message>
        <source>Without them, a station may get its first train late and its last one early.</source>
        <translation>如不设定，有的车站可能首班车过晚、末班车过早。</translation>
    </message>
    <message>
        <source>These follow the terminals, running times and service day until you change them.</source>
        <translation>在您修改之前，这些时刻随终点站、区间运行时间和运营时间自动更新。</translation>
    </message>
    <message>
        <source>The table already has these times.</source>
        <translation>表中已有这些时刻。</translation>
    </message>
    <message>
        <source>Fill in first and last trains</source>
        <translation>填写首末班车</translation>
    </message>
    <message>
        <source>Each ticked station gets a first train both ways at opening, or just after if one starts close by, and last trains that reach the terminals by closing.</source>
        <translation>每个勾选的车站，双向首班车在运营开始时发车（附近有列车始发时则稍晚），末班车在运营结束前到达终点站。</translation>
    </message>
    <message>
        <source>Fill in</source>
        <translation>填写</translation>
    </message>
    <message>
        <source>Add a first and last train</source>
        <translation>添加首末班车</translation>
    </message>
    <message>
        <source>Delete first and last trains</source>
        <translation>删除首末班车</translation>
    </message>
    <message>
        <source>Journeys from a station to itself are not counted.</source>
        <translation>同站进出的客流不计入。</translation>
    </message>
    <message>
        <source>Origin \ Destination</source>
        <translation>起点 \ 终点</translation>
    </message>
    <message>
        <source>From {name}: {total} in all.</source>
        <translation>从{name}出发：共 {total}。</translation>
    </message>
    <message>
        <source>To {name}: {total} in all.</source>
        <translation>到达{name}：共 {total}。</translation>
    </message>
    <message>
        <source>That is not a matrix of these stations. Other layouts can be imported.</source>
        <translation>这不是这些车站的矩阵。其他版式请使用导入。</translation>
    </message>
    <message>
        <source>Rows were read as origins.</source>
        <translation>已按行为起点读取。</translation>
    </message>
    <message>
        <source>Edit the demand</source>
        <translation>编辑客流</translation>
    </message>
    <message>
        <source>Destination →</source>
        <translation>终点 →</translation>
    </message>
    <message>
        <source>Origin ↓</source>
        <translation>起点 ↓</translation>
    </message>
    <message>
        <source>Service starts</source>
        <translation>运营开始</translation>
    </message>
    <message>
        <source>Service ends</source>
        <translation>运营结束</translation>
    </message>
    <message>
        <source>Split at</source>
        <translation>拆分时刻</translation>
    </message>
    <message>
        <source>When the second part starts.</source>
        <translation>后一部分的开始时刻。</translation>
    </message>
    <message>
        <source>Edit periods</source>
        <translation>编辑时段</translation>
    </message>
    <message>
        <source>Hourly…</source>
        <translation>按小时…</translation>
    </message>
    <message>
        <source>Divide the service day into one period for each hour.</source>
        <translation>把运营日按每小时划分为时段。</translation>
    </message>
    <message>
        <source>Split…</source>
        <translation>拆分…</translation>
    </message>
    <message>
        <source>Split the selected period in two.</source>
        <translation>把所选时段一分为二。</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Merge the selected periods into one.</source>
        <translation>把所选时段合并为一个。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add an hour to the day.</source>
        <translation>将运营日延长一小时。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete the selected periods. Within the day, the one before takes their time.</source>
        <translation>删除所选时段。位于一天中间的，其时间并入前一时段。</translation>
    </message>
    <message>
        <source>Make hourly periods…</source>
        <translation>按小时生成时段…</translation>
    </message>
    <message>
        <source>Set the service day</source>
        <translation>设置运营时间</translation>
    </message>
    <message>
        <source>Say when trains run, and the longest gap allowed between them in each period.</source>
        <translation>请设定列车何时运行，以及各时段允许的最大行车间隔。</translation>
    </message>
    <message>
        <source>Service runs from {start} to {end}.</source>
        <translation>运营时间为 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>Make hourly periods</source>
        <translation>按小时生成时段</translation>
    </message>
    <message>
        <source>Each hour&apos;s longest headway can be changed afterwards.</source>
        <translation>各小时的最大行车间隔可在之后修改。</translation>
    </message>
    <message>
        <source>Split the period</source>
        <translation>拆分时段</translation>
    </message>
    <message>
        <source>The period runs from {start} to {end}.</source>
        <translation>该时段为 {start} 至 {end}。</translation>
    </message>
    <message>
        <source>Merge periods</source>
        <translation>合并时段</translation>
    </message>
    <message>
        <source>Add a period</source>
        <translation>添加时段</translation>
    </message>
    <message>
        <source>Delete periods</source>
        <translation>删除时段</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Whether trips may run this route.</source>
        <translation>是否允许车次按此交路运行。</translation>
    </message>
    <message>
        <source>This is not a short route between turning stations.</source>
        <translation>这不是折返站之间的小交路。</translation>
    </message>
    <message>
        <source>One end</source>
        <translation>一端</translation>
    </message>
    <message>
        <source>Other end</source>
        <translation>另一端</translation>
    </message>
    <message>
        <source>Paste one column of yes and no here.</source>
        <translation>请在此粘贴一列“是”或“否”。</translation>
    </message>
    <message>
        <source>One route must stay. For none, untick “Allow short turns”.</source>
        <translation>至少须保留一个交路。如都不需要，请取消勾选“允许小交路”。</translation>
    </message>
    <message>
        <source>Choose the short routes</source>
        <translation>选择小交路</translation>
    </message>
    <message>
        <source>Short routes</source>
        <translation>小交路</translation>
    </message>
    <message>
        <source>Allow all</source>
        <translation>全部允许</translation>
    </message>
    <message>
        <source>Give a station along the line a turning track, and trips can turn there.</source>
        <translation>为沿线车站设置折返线后，车次即可在该站折返。</translation>
    </message>
    <message>
        <source>This line has no short routes</source>
        <translation>此线路没有小交路</translation>
    </message>
    <message>
        <source>{allowed} of {count} allowed, besides the whole line.</source>
        <translation>除全程交路外，允许 {count} 个中的 {allowed} 个。</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>10 adds a tenth; -10 takes a tenth away.</source>
        <translation>10 表示增加一成，-10 表示减少一成。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Selected cells {percent:+}%</source>
        <translation>所选单元格 {percent:+}%</translation>
    </message>
    <message>
        <source>Selected cells by…</source>
        <translation>所选单元格按比例…</translation>
    </message>
    <message>
        <source>All demand {percent:+}%</source>
        <translation>全部客流 {percent:+}%</translation>
    </message>
    <message>
        <source>All demand by…</source>
        <translation>全部客流按比例…</translation>
    </message>
    <message>
        <source>Every pair of stations, in every interval.</source>
        <translation>所有时段的所有起讫对。</translation>
    </message>
    <message>
        <source>The selected cells, in {interval} only.</source>
        <translation>所选单元格，仅限 {interval}。</translation>
    </message>
    <message>
        <source>The selected cells, in every interval.</source>
        <translation>所选单元格，所有时段。</translation>
    </message>
    <message>
        <source>Scale the demand</source>
        <translation>缩放客流</translation>
    </message>
    <message>
        <source>Scale the demand by {percent:+g}%</source>
        <translation>客流缩放 {percent:+g}%</translation>
    </message>
    <message>
        <source>The day&apos;s demand went from {before:,.0f} to {after:,.0f} passengers.</source>
        <translation>全天客流由 {before:,.0f} 人次变为 {after:,.0f} 人次。</translation>
    </message>
    <message>
        <source>Trains and costs</source>
        <translation>列车与成本</translation>
    </message>
    <message>
        <source>Optimiser</source>
        <translation>优化器</translation>
    </message>
    <message>
        <source>Select a value to see what it means, and type to change it.</source>
        <translation>选中一个值可查看其含义，直接输入即可修改。</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Measured in</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Nothing was pasted. Copy the settings&apos; names along with their values.</source>
        <translation>未粘贴任何内容。请连同设置项的名称一起复制。</translation>
    </message>
    <message>
        <source>Change parameters</source>
        <translation>修改参数</translation>
    </message>
    <message>
        <source>Change search options</source>
        <translation>修改搜索选项</translation>
    </message>
    <message>
        <source>Number of stations</source>
        <translation>车站数量</translation>
    </message>
    <message>
        <source>Both terminals included. More can be added later.</source>
        <translation>包括两端的终点站。之后还可以添加。</translation>
    </message>
    <message>
        <source>Average speed</source>
        <translation>平均速度</translation>
    </message>
    <message>
        <source>Between stations, not counting the stops.</source>
        <translation>区间内的速度，不含停站。</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>Extra per section</source>
        <translation>每区间附加时间</translation>
    </message>
    <message>
        <source>Added to each section, for starting and braking.</source>
        <translation>加到每个区间上，用于起动和制动。</translation>
    </message>
    <message>
        <source>Edit stations</source>
        <translation>编辑车站</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>插入</translation>
    </message>
    <message>
        <source>Insert a station above the selected one.</source>
        <translation>在所选车站上方插入车站。</translation>
    </message>
    <message>
        <source>Delete the selected stations, with the demand from and to them.</source>
        <translation>删除所选车站及其进出客流。</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move the selected stations up the list.</source>
        <translation>将所选车站在列表中上移。</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Move the selected stations down the list.</source>
        <translation>将所选车站在列表中下移。</translation>
    </message>
    <message>
        <source>Running times…</source>
        <translation>运行时间…</translation>
    </message>
    <message>
        <source>Work out running times from the distances and a speed.</source>
        <translation>根据里程和速度计算区间运行时间。</translation>
    </message>
    <message>
        <source>Add stations…</source>
        <translation>添加车站…</translation>
    </message>
    <message>
        <source>Set up the terminals</source>
        <translation>设置终点站</translation>
    </message>
    <message>
        <source>Give each end two turning tracks and the first station a depot, where missing.</source>
        <translation>如有缺少，为两端各设两条折返线，并为首站设置车辆段。</translation>
    </message>
    <message>
        <source>Start with the stations</source>
        <translation>从车站开始</translation>
    </message>
    <message>
        <source>Then type each one&apos;s name and its distance along the line.</source>
        <translation>然后输入各站的名称和里程。</translation>
    </message>
    <message>
        <source>Add stations</source>
        <translation>添加车站</translation>
    </message>
    <message>
        <source>Add a station</source>
        <translation>添加车站</translation>
    </message>
    <message>
        <source>Delete stations</source>
        <translation>删除车站</translation>
    </message>
    <message>
        <source>Move stations</source>
        <translation>移动车站</translation>
    </message>
    <message>
        <source>For the sections between the selected stations, both ways.</source>
        <translation>用于所选车站之间的区间，双向。</translation>
    </message>
    <message>
        <source>For every section, both ways.</source>
        <translation>用于所有区间，双向。</translation>
    </message>
    <message>
        <source>Fill running times</source>
        <translation>填写运行时间</translation>
    </message>
    <message>
        <source>That is too much to paste. Import the file instead.</source>
        <translation>内容过多，无法粘贴。请改为导入文件。</translation>
    </message>
    <message>
        <source>There is nothing to paste. Copy cells in a spreadsheet first.</source>
        <translation>没有可粘贴的内容。请先在电子表格中复制单元格。</translation>
    </message>
    <message>
        <source>Cells pasted: {count:,}.</source>
        <translation>已粘贴 {count:,} 个单元格。</translation>
    </message>
    <message>
        <source>Cells refused: {count:,}. {reason}</source>
        <translation>有 {count:,} 个单元格被拒绝。{reason}</translation>
    </message>
    <message>
        <source>Which number is “{text}”? The rest are read the same way.</source>
        <translation>“{text}”是哪个数？其余数字将按同样方式读取。</translation>
    </message>
    <message>
        <source>“{text}” could be {thousands:.12g} or {decimal:.12g}.</source>
        <translation>“{text}”可能是 {thousands:.12g}，也可能是 {decimal:.12g}。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the same heading comes twice.</source>
        <translation>未粘贴任何内容：同一标题出现了两次。</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block needs {count:,} rows or columns where there is room for {room:,}. Select the cell for its top left corner, or copy less.</source>
        <translation>未粘贴任何内容：该区域需要 {count:,} 行或列，而此处只能容纳 {room:,}。请选中其左上角应在的单元格，或少复制一些。</translation>
    </message>
    <message>
        <source>Not recognised, and left out: {names}.</source>
        <translation>无法识别，已略过：{names}。</translation>
    </message>
    <message>
        <source>The row of headings was skipped.</source>
        <translation>已跳过标题行。</translation>
    </message>
    <message>
        <source>Copied. Paste it into a spreadsheet.</source>
        <translation>已复制，可粘贴到电子表格中。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Copy with headings</source>
        <translation>连同标题复制</translation>
    </message>
    <message>
        <source>Show arrivals</source>
        <translation>显示到达时刻</translation>
    </message>
    <message>
        <source>Show arrival and departure at each station.</source>
        <translation>显示各站的到达和出发时刻。</translation>
    </message>
    <message>
        <source>Later stops follow</source>
        <translation>后续各站随动</translation>
    </message>
    <message>
        <source>When you change one time, move the rest of the trip as far.</source>
        <translation>修改一个时刻时，车次其余部分一并平移。</translation>
    </message>
    <message>
        <source>Delete the selected trips.</source>
        <translation>删除所选车次。</translation>
    </message>
    <message>
        <source>No timetable yet</source>
        <translation>还没有时刻表</translation>
    </message>
    <message>
        <source>Delete trips</source>
        <translation>删除车次</translation>
    </message>
    <message>
        <source>The trips that a train runs from leaving a depot to entering one.</source>
        <translation>一列车从出段到入段所担当的车次。</translation>
    </message>
    <message>
        <source>The physical train that runs the trip.</source>
        <translation>担当该车次的实际列车。</translation>
    </message>
    <message>
        <source>Repair and Re-optimise leave a pinned trip as it is.</source>
        <translation>修复和重新优化不会改动锁定的车次。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>arrives</source>
        <translation>到</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>发</translation>
    </message>
    <message>
        <source>Edit the timetable</source>
        <translation>编辑时刻表</translation>
    </message>
    <message>
        <source>Excel &amp;workbook…</source>
        <translation>Excel 工作簿(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Timetable as CSV…</source>
        <translation>时刻表 CSV(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;All tables as a folder of CSV files…</source>
        <translation>全部表格，存为 CSV 文件夹(&amp;A)…</translation>
    </message>
    <message>
        <source>GTFS &amp;feed…</source>
        <translation>GTFS 数据(&amp;F)…</translation>
    </message>
    <message>
        <source>Train &amp;graph as PDF, SVG or PNG…</source>
        <translation>运行图 PDF、SVG 或 PNG(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Units chart as PDF, SVG or PNG…</source>
        <translation>车底周转图 PDF、SVG 或 PNG(&amp;U)…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>CSV file</source>
        <translation>CSV 文件</translation>
    </message>
    <message>
        <source>A feed would be invalid until these are mended:</source>
        <translation>解决以下问题之前，GTFS 数据将是无效的：</translation>
    </message>
    <message>
        <source>{name} – train graph</source>
        <translation>{name} – 运行图</translation>
    </message>
    <message>
        <source>Export the train graph</source>
        <translation>导出运行图</translation>
    </message>
    <message>
        <source>{name} – units</source>
        <translation>{name} – 车底周转图</translation>
    </message>
    <message>
        <source>Export the units chart</source>
        <translation>导出车底周转图</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation>正在写入 {name}…</translation>
    </message>
    <message>
        <source>Exported {name}. The plan has conflicts ({count:,}).</source>
        <translation>已导出 {name}。计划存在冲突（{count:,} 处）。</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <translation>已导出 {name}。</translation>
    </message>
    <message>
        <source>Enter coordinates</source>
        <translation>输入坐标</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>运营单位</translation>
    </message>
    <message>
        <source>As passengers know it</source>
        <translation>乘客熟知的名称</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>网址</translation>
    </message>
    <message>
        <source>Starting with https://</source>
        <translation>以 https:// 开头</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Type a city, and pick from the list</source>
        <translation>输入城市的英文名，再从列表中选择</translation>
    </message>
    <message>
        <source>Line&apos;s name</source>
        <translation>线路名称</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>起始日期</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>截止日期</translation>
    </message>
    <message>
        <source>Export a GTFS feed</source>
        <translation>导出 GTFS 数据</translation>
    </message>
    <message>
        <source>Runs on</source>
        <translation>运营日</translation>
    </message>
    <message>
        <source>Type or paste where each station is, in degrees. The scenario keeps them.</source>
        <translation>请输入或粘贴各站的经纬度。它们会保存在方案中。</translation>
    </message>
    <message>
        <source>{station} needs a latitude and a longitude.</source>
        <translation>{station}需要纬度和经度。</translation>
    </message>
    <message>
        <source>The feed will hold {count:,} trips.</source>
        <translation>数据将包含 {count:,} 个车次。</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 图形</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Hours on a page</source>
        <translation>每页小时数</translation>
    </message>
    <message>
        <source>The end must be after the start. Half past midnight is 24:30.</source>
        <translation>结束须晚于开始。午夜过后半小时写作 24:30。</translation>
    </message>
    <message>
        <source>Pages: {count}</source>
        <translation>页数：{count}</translation>
    </message>
    <message>
        <source>{span}, page {page} of {pages}</source>
        <translation>{span}，第 {page} 页，共 {pages} 页</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>The folder already holds {names}.</source>
        <translation>文件夹中已有 {names}。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>How often the plan breaks a rule.</source>
        <translation>计划违反规则的次数。</translation>
    </message>
    <message>
        <source>The physical trains that the plan needs.</source>
        <translation>计划所需的实际列车。</translation>
    </message>
    <message>
        <source>Passengers whom no train takes: they come after the last one, or find the last ones full. A service day that ends later gives them a train.</source>
        <translation>始终未能上车的乘客：他们在末班车之后才到，或遇到最后几班车满载。推迟运营结束时间可让他们有车可乘。</translation>
    </message>
    <message>
        <source>Minutes and seconds from reaching the platform to leaving on a train.</source>
        <translation>从到达站台到随车出发的时间（分:秒）。</translation>
    </message>
    <message>
        <source>Minutes ridden</source>
        <translation>乘车总分钟数</translation>
    </message>
    <message>
        <source>The most passengers on any one train.</source>
        <translation>单列车上的最多乘客数。</translation>
    </message>
    <message>
        <source>{label} ({unit})</source>
        <translation>{label}（{unit}）</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Tables and GTFS feeds</source>
        <translation>表格和 GTFS 数据</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>读取结果</translation>
    </message>
    <message>
        <source>Errors ({count:,})</source>
        <translation>错误（{count:,}）</translation>
    </message>
    <message>
        <source>Station names ({count:,})</source>
        <translation>站名（{count:,}）</translation>
    </message>
    <message>
        <source>Suggestion</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>Accept the suggestions</source>
        <translation>接受建议</translation>
    </message>
    <message>
        <source>Leave the rest out</source>
        <translation>略过其余</translation>
    </message>
    <message>
        <source>These names are not among the stations.</source>
        <translation>车站中没有这些名称。</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>略过</translation>
    </message>
    <message>
        <source>Make a new scenario</source>
        <translation>新建方案</translation>
    </message>
    <message>
        <source>Replace the stations</source>
        <translation>替换车站</translation>
    </message>
    <message>
        <source>Replace the periods</source>
        <translation>替换时段</translation>
    </message>
    <message>
        <source>Replace the demand</source>
        <translation>替换客流</translation>
    </message>
    <message>
        <source>Replace the timetable</source>
        <translation>替换时刻表</translation>
    </message>
    <message>
        <source>Replace this scenario</source>
        <translation>替换当前方案</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>交路</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>版式</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>表头行</translation>
    </message>
    <message>
        <source>Decimal point: 1,234.5</source>
        <translation>小数点：1,234.5</translation>
    </message>
    <message>
        <source>Decimal comma: 1.234,5</source>
        <translation>小数逗号：1.234,5</translation>
    </message>
    <message>
        <source>Down the side (rows)</source>
        <translation>在左侧（行）</translation>
    </message>
    <message>
        <source>Along the top (columns)</source>
        <translation>在顶部（列）</translation>
    </message>
    <message>
        <source>By a file of hours and shares…</source>
        <translation>按小时比例文件…</translation>
    </message>
    <message>
        <source>Choose a day profile</source>
        <translation>选择全天客流分布</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Tick several sheets to read them together.</source>
        <translation>勾选多张工作表可一并读取。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Railplan template</source>
        <translation>Railplan 模板</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <translation>正在保存 {name}…</translation>
    </message>
    <message>
        <source>{name} is saved. Fill in its sheets, then open it in Railplan.</source>
        <translation>{name} 已保存。请填写各工作表，然后在 Railplan 中打开。</translation>
    </message>
    <message>
        <source>Fill it in now</source>
        <translation>立即填写</translation>
    </message>
    <message>
        <source>Choose a day.</source>
        <translation>请选择日期。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Read the file again, after correcting and saving it.</source>
        <translation>更正并保存文件后，重新读取。</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>其他文件…</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>导入 {name}</translation>
    </message>
    <message>
        <source>{name} changes nothing.</source>
        <translation>{name} 没有带来任何变化。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Match the station names.</source>
        <translation>请匹配站名。</translation>
    </message>
    <message>
        <source>Correct the errors in the file, or the choices above.</source>
        <translation>请更正文件中的错误，或调整上方的选项。</translation>
    </message>
    <message>
        <source>Ready to import.</source>
        <translation>可以导入。</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>无法读取该文件。</translation>
    </message>
    <message>
        <source>System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>They are saved in {path}</source>
        <translation>详细信息已保存到 {path}</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>方案(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>计划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>{name} (optimised)</source>
        <translation>{name}（已优化）</translation>
    </message>
    <message>
        <source>The scenario changed during the search, so its plan is in a new one, “{name}”.</source>
        <translation>搜索期间方案发生了变化，因此计划已放入新方案“{name}”。</translation>
    </message>
    <message>
        <source>“{name}” has a new plan without conflicts: {trips:,} trips, {units:,} units.</source>
        <translation>“{name}”有了无冲突的新计划：{trips:,} 个车次，{units:,} 列车底。</translation>
    </message>
    <message>
        <source>The search ended with the plan that you already have.</source>
        <translation>搜索得到的正是现有的计划。</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Steps to a timetable</source>
        <translation>编制时刻表的步骤</translation>
    </message>
    <message>
        <source>Type, paste or import how many people travel between the stations.</source>
        <translation>请输入、粘贴或导入各站之间的客流。</translation>
    </message>
    <message>
        <source>{count} stations over {km:,.1f} km.</source>
        <translation>{count} 个车站，全长 {km:,.1f} km。</translation>
    </message>
    <message>
        <source>Service from {opens} to {closes}.</source>
        <translation>运营时间 {opens} 至 {closes}。</translation>
    </message>
    <message>
        <source>{count:,.0f} journeys.</source>
        <translation>{count:,.0f} 人次。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>To compare, duplicate this scenario, change the copy and optimise it.</source>
        <translation>如需比较，请复制此方案，修改副本后再优化。</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>Optimising…</source>
        <translation>正在优化…</translation>
    </message>
    <message>
        <source>Stopped after {s:,.1f} s</source>
        <translation>已在 {s:,.1f} 秒后停止</translation>
    </message>
    <message>
        <source>Optimised in {s:,.1f} s</source>
        <translation>优化用时 {s:,.1f} 秒</translation>
    </message>
    <message>
        <source>No plan was made</source>
        <translation>未能生成计划</translation>
    </message>
    <message>
        <source>The search is for “{name}”.</source>
        <translation>正在搜索的是“{name}”。</translation>
    </message>
    <message>
        <source>Conflicts ({count:,})</source>
        <translation>冲突（{count:,}）</translation>
    </message>
    <message>
        <source>37 stations and half a million real journeys, from one weekday&apos;s fare gates.</source>
        <translation>37 个车站，五十万人次真实出行，来自一个工作日的闸机数据。</translation>
    </message>
    <message>
        <source>Journeys: BMRCL, 6 August 2025. Published, with the line&apos;s data, by Vonter under ODbL 1.0. Capacity, headways, depots and costs are assumed.</source>
        <translation>客流：BMRCL，2025 年 8 月 6 日。与线路数据一同由 Vonter 以 ODbL 1.0 发布。定员、行车间隔、车辆段和成本为假定值。</translation>
    </message>
    <message>
        <source>19 stations and one depot: the line of the paper that Railplan builds on.</source>
        <translation>19 个车站，一个车辆段：Railplan 所依据论文中的线路。</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>Plan your own line</source>
        <translation>编制您自己的线路</translation>
    </message>
    <message>
        <source>Type or paste your stations, periods and demand.</source>
        <translation>输入或粘贴车站、时段和客流。</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>A Railplan project, or a workbook of a scenario.</source>
        <translation>Railplan 项目，或方案工作簿。</translation>
    </message>
    <message>
        <source>Excel, CSV or GTFS. Or drop the file here.</source>
        <translation>Excel、CSV 或 GTFS，也可将文件拖到此处。</translation>
    </message>
    <message>
        <source>A metro line&apos;s timetable and train duties, planned together.</source>
        <translation>地铁线路的时刻表与车底周转，一体编制。</translation>
    </message>
    <message>
        <source>Ten-minute tutorial</source>
        <translation>十分钟教程</translation>
    </message>
    <message>
        <source>Preparing the optimiser. The first time, this takes a minute or so.</source>
        <translation>正在准备优化器。首次约需一分钟。</translation>
    </message>
    <message>
        <source>There is no demand yet, so only the operating cost counts.</source>
        <translation>还没有客流，因此只计运营成本。</translation>
    </message>
    <message>
        <source>{load} of {capacity}</source>
        <translation>{load} / {capacity}</translation>
    </message>
    <message>
        <source>Conflicts: {count:,}</source>
        <translation>冲突：{count:,}</translation>
    </message>
    <message>
        <source>No conflicts</source>
        <translation>没有冲突</translation>
    </message>
    <message>
        <source>Working out the least that a plan can cost…</source>
        <translation>正在计算计划成本的下界…</translation>
    </message>
    <message>
        <source>Units overnight:</source>
        <translation>过夜车底：</translation>
    </message>
    <message>
        <source>Duplicate, rename or delete this scenario</source>
        <translation>复制、重命名或删除此方案</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>运行图</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>侧栏</translation>
    </message>
    <message>
        <source>Units and turnarounds</source>
        <translation>车底与折返</translation>
    </message>
    <message>
        <source>Units in service</source>
        <translation>在线车底</translation>
    </message>
    <message>
        <source>Autosave has failed, so save your work yourself. {reason}</source>
        <translation>自动保存失败，请自行保存工作。{reason}</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Clear the conflicts with the smallest shifts, keeping pinned trips and the one just moved</source>
        <translation>以最小的调整消除冲突，锁定的车次和刚移动的车次保持不变</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Rebuild duties</source>
        <translation>重编任务</translation>
    </message>
    <message>
        <source>The plan was edited meanwhile, so it was left alone.</source>
        <translation>计划在此期间已被编辑，因此未作改动。</translation>
    </message>
    <message>
        <source>Repair again</source>
        <translation>再次修复</translation>
    </message>
    <message>
        <source>Add a trip</source>
        <translation>添加车次</translation>
    </message>
    <message>
        <source>A time such as 07:30 or 24:05:30</source>
        <translation>形如 07:30 或 24:05:30 的时刻</translation>
    </message>
    <message>
        <source>Leaves at</source>
        <translation>发车时刻</translation>
    </message>
    <message>
        <source>Add {trip}</source>
        <translation>添加 {trip}</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载客量</translation>
    </message>
    <message>
        <source>No unit</source>
        <translation>无车底</translation>
    </message>
    <message>
        <source>Under {share:.0%}</source>
        <translation>低于 {share:.0%}</translation>
    </message>
    <message>
        <source>Nearly full</source>
        <translation>接近满载</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>满载</translation>
    </message>
    <message>
        <source>Show only the conflicts with one rule</source>
        <translation>只显示违反某一规则的冲突</translation>
    </message>
    <message>
        <source>All rules ({count:,})</source>
        <translation>全部规则（{count:,}）</translation>
    </message>
    <message>
        <source>No conflicts with this rule.</source>
        <translation>没有违反此规则的冲突。</translation>
    </message>
    <message>
        <source>No conflicts. The timetable keeps every rule.</source>
        <translation>没有冲突，时刻表符合所有规则。</translation>
    </message>
    <message>
        <source>Drag to the trip that this train should run next</source>
        <translation>拖到此车底接下来要担当的车次上</translation>
    </message>
    <message>
        <source>Gantt</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>Unit {unit}</source>
        <translation>车底 {unit}</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>新车底</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>折返</translation>
    </message>
    <message>
        <source>Depot run</source>
        <translation>出入段</translation>
    </message>
    <message>
        <source>Point at a train</source>
        <translation>指向列车</translation>
    </message>
    <message>
        <source>Show its unit, times and load</source>
        <translation>显示其车底、时刻和载客量</translation>
    </message>
    <message>
        <source>Click a train</source>
        <translation>单击列车</translation>
    </message>
    <message>
        <source>Select it and highlight its duty</source>
        <translation>选中它并突出显示其任务</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+单击</translation>
    </message>
    <message>
        <source>Add a train to the selection, or take it out</source>
        <translation>将列车加入或移出所选范围</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Select every train in a box; with Ctrl too, add them</source>
        <translation>框选列车；同时按住 Ctrl 则追加选择</translation>
    </message>
    <message>
        <source>Drag a train</source>
        <translation>拖动列车</translation>
    </message>
    <message>
        <source>Ctrl+drag a train</source>
        <translation>Ctrl+拖动列车</translation>
    </message>
    <message>
        <source>Drag a handle</source>
        <translation>拖动控制点</translation>
    </message>
    <message>
        <source>Move one arrival (hollow) or departure (filled)</source>
        <translation>移动一个到达（空心）或出发（实心）时刻</translation>
    </message>
    <message>
        <source>Shift+drag a handle</source>
        <translation>Shift+拖动控制点</translation>
    </message>
    <message>
        <source>Ctrl+drag a handle</source>
        <translation>Ctrl+拖动控制点</translation>
    </message>
    <message>
        <source>Left or Right arrow</source>
        <translation>左、右方向键</translation>
    </message>
    <message>
        <source>Up or Down arrow</source>
        <translation>上、下方向键</translation>
    </message>
    <message>
        <source>Select the trip before or after</source>
        <translation>选择前一个或后一个车次</translation>
    </message>
    <message>
        <source>Ctrl+A</source>
        <translation>Ctrl+A</translation>
    </message>
    <message>
        <source>Select every trip</source>
        <translation>选择全部车次</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Direction of the branch</source>
        <translation>支线方向</translation>
    </message>
    <message>
        <source>Read a table with the columns “Station”, “Joins at” and “Minutes”.</source>
        <translation>读取含“车站”“换乘站”和“分钟”三列的表格。</translation>
    </message>
    <message>
        <source>Station on the line</source>
        <translation>线路上的车站</translation>
    </message>
    <message>
        <source>Name in the file</source>
        <translation>文件中的名称</translation>
    </message>
    <message>
        <source>Time to reach the line</source>
        <translation>到达本线所需时间</translation>
    </message>
    <message>
        <source>Match the {count} selected to…</source>
        <translation>所选 {count} 个对应到…</translation>
    </message>
    <message>
        <source>Match the rest to…</source>
        <translation>其余对应到…</translation>
    </message>
    <message>
        <source>Add to the stations</source>
        <translation>添加到现有车站</translation>
    </message>
    <message>
        <source>Use this scenario&apos;s stations</source>
        <translation>使用此方案的车站</translation>
    </message>
    <message>
        <source>Add to the periods</source>
        <translation>添加到现有时段</translation>
    </message>
    <message>
        <source>Add to the first and last trains</source>
        <translation>添加到现有首末班车</translation>
    </message>
    <message>
        <source>Add to the service plan</source>
        <translation>添加到现有开行方案</translation>
    </message>
    <message>
        <source>Change only the settings in the file</source>
        <translation>只更改文件中给出的设置</translation>
    </message>
    <message>
        <source>Replace all settings</source>
        <translation>替换全部设置</translation>
    </message>
    <message>
        <source>Add to the demand</source>
        <translation>添加到现有客流</translation>
    </message>
    <message>
        <source>Add to the timetable</source>
        <translation>添加到现有时刻表</translation>
    </message>
    <message>
        <source>Import into this scenario</source>
        <translation>导入到此方案</translation>
    </message>
    <message>
        <source>The mean of several days</source>
        <translation>多日平均</translation>
    </message>
    <message>
        <source>If each count is the total of several days, it is divided by their number.</source>
        <translation>如果每个计数是多天的合计，将除以天数。</translation>
    </message>
    <message>
        <source>Days to average</source>
        <translation>参与平均的日期</translation>
    </message>
    <message>
        <source>Rows to add up</source>
        <translation>要相加的行</translation>
    </message>
    <message>
        <source>Days in each count</source>
        <translation>每个计数包含的天数</translation>
    </message>
    <message>
        <source>Interval length</source>
        <translation>时段长度</translation>
    </message>
    <message>
        <source>Mean journey length</source>
        <translation>平均运距</translation>
    </message>
    <message>
        <source>All values of “{title}”</source>
        <translation>“{title}”的所有取值</translation>
    </message>
    <message>
        <source>No header</source>
        <translation>无表头</translation>
    </message>
    <message>
        <source>Kind of table</source>
        <translation>表格类型</translation>
    </message>
    <message>
        <source>Routes to read</source>
        <translation>要读取的线路</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文本编码</translation>
    </message>
    <message>
        <source>Day to read</source>
        <translation>要读取的日期</translation>
    </message>
    <message>
        <source>Origin stations</source>
        <translation>起点站位置</translation>
    </message>
    <message>
        <source>Spread over the day</source>
        <translation>全天分布</translation>
    </message>
    <message>
        <source>Hours covered</source>
        <translation>覆盖的时间</translation>
    </message>
    <message>
        <source>Number format</source>
        <translation>数字格式</translation>
    </message>
    <message>
        <source>Rows to read</source>
        <translation>要读取的行</translation>
    </message>
    <message>
        <source>Choose the text encoding.</source>
        <translation>请选择文本编码。</translation>
    </message>
    <message>
        <source>Choose the number format.</source>
        <translation>请选择数字格式。</translation>
    </message>
    <message>
        <source>Choose which rows to read, or which to add up.</source>
        <translation>请选择要读取或要相加的行。</translation>
    </message>
    <message>
        <source>Give another mean journey length.</source>
        <translation>请另给一个平均运距。</translation>
    </message>
    <message>
        <source>Choose where the origin stations are.</source>
        <translation>请选择起点站所在的位置。</translation>
    </message>
    <message>
        <source>Imported {name}. {summary}</source>
        <translation>已导入 {name}。{summary}</translation>
    </message>
    <message>
        <source>Choose a table of where outside stations join the line</source>
        <translation>选择线外车站接入本线的对照表</translation>
    </message>
    <message>
        <source>Train numbers</source>
        <translation>车次号</translation>
    </message>
    <message>
        <source>Number the trains</source>
        <translation>为列车编号</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>不含</translation>
    </message>
    <message>
        <source>Trains are numbered in order of departure. New plans and added trips follow the same scheme. To change one train&apos;s number, type it on the Timetable page.</source>
        <translation>列车按发车顺序编号。新方案和新增车次都遵循同一规则。要更改某一列车的车次号，请在“时刻表”页面中输入。</translation>
    </message>
    <message>
        <source>Keep the numbers that were typed or imported ({count:,})</source>
        <translation>保留手工输入或导入的车次号（{count:,}）</translation>
    </message>
    <message>
        <source>There is no timetable yet, so these trains are only an example.</source>
        <translation>尚无时刻表，这些列车仅为示例。</translation>
    </message>
    <message>
        <source>Numbers that change: {count:,} of {trips:,}.</source>
        <translation>将更改的车次号：{count:,} 个，共 {trips:,} 个。</translation>
    </message>
    <message>
        <source>Typed or imported ones among them: {count:,}.</source>
        <translation>其中手工输入或导入的：{count:,} 个。</translation>
    </message>
    <message>
        <source>New number</source>
        <translation>新车次号</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>现车次号</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>发车</translation>
    </message>
    <message>
        <source>Empty: {route}</source>
        <translation>空驶：{route}</translation>
    </message>
    <message>
        <source>First station</source>
        <translation>起点站</translation>
    </message>
    <message>
        <source>Last station</source>
        <translation>终点站</translation>
    </message>
    <message>
        <source>The line, its running times and depots</source>
        <translation>线路、区间运行时间和车辆段</translation>
    </message>
    <message>
        <source>The service day and its longest headways</source>
        <translation>运营时间及各时段的最大间隔</translation>
    </message>
    <message>
        <source>Who travels where, and when</source>
        <translation>乘客何时从何处前往何处</translation>
    </message>
    <message>
        <source>Trains, rules, margins and costs</source>
        <translation>列车、规则、裕量和成本</translation>
    </message>
    <message>
        <source>The service plan&apos;s headways and routes</source>
        <translation>开行方案的行车间隔和交路</translation>
    </message>
    <message>
        <source>The train graph, units and turnarounds</source>
        <translation>运行图、车底和折返</translation>
    </message>
    <message>
        <source>Every trip&apos;s times, as a table</source>
        <translation>以表格列出各车次的时刻</translation>
    </message>
    <message>
        <source>Headways, loads, waiting and units</source>
        <translation>行车间隔、载客量、候车和车底</translation>
    </message>
    <message>
        <source>The project&apos;s scenarios side by side</source>
        <translation>并排比较项目中的各方案</translation>
    </message>
    <message>
        <source>How the plan runs on days with delays</source>
        <translation>计划在有晚点的日子里的表现</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Line and settings: Zhou and Oldache, 2021 (CC BY). The demand is synthetic, and the station spacing is approximate.</source>
        <translation>线路与设置：Zhou 和 Oldache，2021（CC BY）。客流为合成数据，站间距为近似值。</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Allow or forbid expresses</source>
        <translation>允许或禁止快车</translation>
    </message>
    <message>
        <source>Allow or forbid short turns</source>
        <translation>允许或禁止小交路</translation>
    </message>
    <message>
        <source>The figures in brackets are what your last edit changed.</source>
        <translation>括号内是上一次修改带来的变化。</translation>
    </message>
    <message>
        <source>Units {units}     Controllable cost {cost}</source>
        <translation>车底 {units}     可控成本 {cost}</translation>
    </message>
    <message>
        <source>Preparing the optimiser. The timetable is built when it is ready.</source>
        <translation>正在准备优化器，就绪后即生成时刻表。</translation>
    </message>
    <message>
        <source>Up trains run from left to right. For a lap, choose the same station twice.</source>
        <translation>上行列车从左侧车站开往右侧车站。若要绕行一圈，请两端选同一车站。</translation>
    </message>
    <message>
        <source>Successive trains on this route</source>
        <translation>连续开行此交路的列车数</translation>
    </message>
    <message>
        <source>Choose where the express calls</source>
        <translation>选择快车停靠站</translation>
    </message>
    <message>
        <source>Add a band. Bands that it overlaps are shortened.</source>
        <translation>添加开行时段。与之重叠的时段将被缩短。</translation>
    </message>
    <message>
        <source>Split by direction</source>
        <translation>按方向拆分</translation>
    </message>
    <message>
        <source>Merge the selected bands into one, with the shortest of their headways.</source>
        <translation>将所选开行时段合并为一个，取其中最短的行车间隔。</translation>
    </message>
    <message>
        <source>Delete the selected bands. The band before them is extended to fill the gap.</source>
        <translation>删除所选开行时段。前一个时段将延长以填补空缺。</translation>
    </message>
    <message>
        <source>The band is for both directions. Bands that it overlaps are shortened.</source>
        <translation>此开行时段适用于两个方向。与之重叠的时段将被缩短。</translation>
    </message>
    <message>
        <source>Merge bands</source>
        <translation>合并开行时段</translation>
    </message>
    <message>
        <source>From and To are departure times at the first station that all routes share.</source>
        <translation>起止时间是在所有交路共用的第一个车站的发车时刻。</translation>
    </message>
    <message>
        <source>From and To are departure times at {station}, in both directions.</source>
        <translation>起止时间是双向列车在{station}的发车时刻。</translation>
    </message>
    <message>
        <source>From and To are departure times at {up} going up, and at {down} going down.</source>
        <translation>起止时间是上行列车在{up}、下行列车在{down}的发车时刻。</translation>
    </message>
    <message>
        <source>{headway}, routes {shares}</source>
        <translation>{headway}，交路比例 {shares}</translation>
    </message>
    <message>
        <source>If this is today&apos;s timetable:</source>
        <translation>如果这是现行时刻表：</translation>
    </message>
    <message>
        <source>Show how the cost fell</source>
        <translation>显示成本下降过程</translation>
    </message>
    <message>
        <source>How the controllable cost falls as the optimiser tries changes.</source>
        <translation>可控成本随优化器尝试调整而下降的过程。</translation>
    </message>
    <message>
        <source>Changes tried</source>
        <translation>已尝试的调整</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>目前最优</translation>
    </message>
    <message>
        <source>Being tried</source>
        <translation>正在尝试</translation>
    </message>
    <message>
        <source>Preparing the optimiser. The search starts when it is ready.</source>
        <translation>正在准备优化器，就绪后即开始搜索。</translation>
    </message>
    <message>
        <source>no plan yet</source>
        <translation>尚无计划</translation>
    </message>
    <message>
        <source>First trains leave at {time}.</source>
        <translation>首班车 {time} 发车。</translation>
    </message>
    <message>
        <source>Last trains leave at {time}.</source>
        <translation>末班车 {time} 发车。</translation>
    </message>
    <message>
        <source>Trains hold {capacity:,.0f} passengers and run at least {headway} apart. Check the costs.</source>
        <translation>每列车载客 {capacity:,.0f} 人，间隔至少 {headway}。请核对成本。</translation>
    </message>
    <message>
        <source>Trains stop for at least {seconds} s.</source>
        <translation>列车停站至少 {seconds} 秒。</translation>
    </message>
    <message>
        <source>This is proven. The percentage is of the controllable cost.</source>
        <translation>此结论已经证明。百分比以可控成本为基数。</translation>
    </message>
    <message>
        <source>How near the best is this plan?</source>
        <translation>此计划距最优还有多远？</translation>
    </message>
    <message>
        <source>Time lost by each train: 0 s</source>
        <translation>每列车增晚：0 秒</translation>
    </message>
    <message>
        <source>The worst place in this direction is {place}</source>
        <translation>此方向增晚最多的是 {place}</translation>
    </message>
    <message>
        <source>Remove days</source>
        <translation>移除实测日</translation>
    </message>
    <message>
        <source>Use them only for the test</source>
        <translation>仅用于测试</translation>
    </message>
    <message>
        <source>Plan for their mean too</source>
        <translation>同时按日均客流编制</translation>
    </message>
    <message>
        <source>Mean delay
passed on</source>
        <translation>平均传递
晚点</translation>
    </message>
    <message>
        <source>Days that pass on
a minute or more</source>
        <translation>传递一分钟
及以上的天数</translation>
    </message>
    <message>
        <source>These values are assumptions, not measured on your line. Put in your own.</source>
        <translation>这些数值是假设值，并非在贵线路上实测所得。请填入您自己的数值。</translation>
    </message>
    <message>
        <source>These values are saved with the scenario.</source>
        <translation>这些数值随方案一起保存。</translation>
    </message>
    <message>
        <source>Delays and demand to test with</source>
        <translation>测试所用的晚点与客流</translation>
    </message>
    <message>
        <source>Best to worst day</source>
        <translation>从最好到最差的一天</translation>
    </message>
    <message>
        <source>The stress test is running. If you stop it, the days that are done are kept.</source>
        <translation>压力测试正在运行。如果停止，已完成的各天结果会保留。</translation>
    </message>
    <message>
        <source>Run the stress test to see how punctual this plan is on days with random delays and varying demand.

To try one delay, right-click a train on the graph.</source>
        <translation>运行压力测试，查看此计划在有随机晚点且客流波动的日子里的正点情况。

若要试验单次晚点，请在运行图上右键单击一列车。</translation>
    </message>
    <message>
        <source>Number of days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>What if {trip} is late?</source>
        <translation>假如 {trip} 晚点？</translation>
    </message>
    <message>
        <source>Delayed trains</source>
        <translation>晚点列车</translation>
    </message>
    <message>
        <source>Delay passed on</source>
        <translation>晚点传递</translation>
    </message>
    <message>
        <source>Delay absorbed</source>
        <translation>晚点被吸收</translation>
    </message>
    <message>
        <source>Back on time</source>
        <translation>恢复正点</translation>
    </message>
    <message>
        <source>Reaches its last station {late} late</source>
        <translation>终到晚点 {late}</translation>
    </message>
    <message>
        <source>Working out how the delay spreads… The first time, this can take a minute.</source>
        <translation>正在计算晚点的传播……首次计算可能需要一分钟。</translation>
    </message>
    <message>
        <source>What a margin buys</source>
        <translation>裕量的效果</translation>
    </message>
    <message>
        <source>A plan is optimised for each of these values: {values}</source>
        <translation>将对以下每个取值优化一个计划：{values}</translation>
    </message>
    <message>
        <source>“{name}” has a plan for {found} of the {asked} values.</source>
        <translation>“{name}”在 {asked} 个取值中有 {found} 个得到了计划。</translation>
    </message>
    <message>
        <source>Tries at adding trips</source>
        <translation>尝试增加车次的次数</translation>
    </message>
    <message>
        <source>Tries at removing trips</source>
        <translation>尝试删减车次的次数</translation>
    </message>
    <message>
        <source>Computing time (s)</source>
        <translation>计算用时（秒）</translation>
    </message>
    <message>
        <source>Progress of each search</source>
        <translation>各次搜索的进展</translation>
    </message>
    <message>
        <source>Computing time</source>
        <translation>计算用时</translation>
    </message>
    <message>
        <source>Number of values</source>
        <translation>取值个数</translation>
    </message>
    <message>
        <source>Where do the trains spend the night? Trains can also enter a depot during the day. Stabling is only for the night.</source>
        <translation>列车在何处过夜？车辆段白天也可停放列车，驻车位仅供过夜。</translation>
    </message>
    <message>
        <source>No rule can be eased for these conflicts. Use Repair for trains under a minute apart, two trains at one platform, and times that run backwards. Add the empty runs for trains that are not where their trips start.</source>
        <translation>这些冲突无法通过放宽规则消除。列车间隔不足一分钟、两列车同占一个站台或时刻倒退时，请使用“修复”。列车不在车次的始发站时，请添加空驶车次。</translation>
    </message>
    <message>
        <source>Link the trips into duties and units again, without changing any time</source>
        <translation>不改变任何时刻，重新将车次编成任务并安排车底</translation>
    </message>
    <message>
        <source>Relax each rule that this timetable breaks, just far enough to allow it</source>
        <translation>将此时刻表违反的各项规则放宽到恰好符合为止</translation>
    </message>
    <message>
        <source>Causes: {count:,}. Click one to list its conflicts.</source>
        <translation>原因：{count:,} 类。单击可列出其冲突。</translation>
    </message>
    <message>
        <source>Move the selected trips earlier or later</source>
        <translation>提前或推迟所选车次</translation>
    </message>
    <message>
        <source>Move the rest of the duty too</source>
        <translation>任务的其余部分随之移动</translation>
    </message>
    <message>
        <source>Zoom in on the selected train</source>
        <translation>放大所选列车</translation>
    </message>
    <message>
        <source>Show its handles</source>
        <translation>显示其控制点</translation>
    </message>
    <message>
        <source>Move the later stops too</source>
        <translation>后续各站随之移动</translation>
    </message>
    <message>
        <source>Move the selection, or the handle last clicked, by one step</source>
        <translation>将所选列车或最后单击的控制点移动一个步长</translation>
    </message>
    <message>
        <source>Cancel the drag, or clear the selection</source>
        <translation>取消拖动，或清除选择</translation>
    </message>
    <message>
        <source>Drag empty space, or with the right button</source>
        <translation>拖动空白处，或按住右键拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移视图</translation>
    </message>
    <message>
        <source>Wheel, + or −</source>
        <translation>滚轮、+ 或 −</translation>
    </message>
    <message>
        <source>Zoom time</source>
        <translation>缩放时间</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Zoom distance, or the rows</source>
        <translation>缩放里程或各行</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Shift+滚轮</translation>
    </message>
    <message>
        <source>Scroll up and down</source>
        <translation>上下滚动</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Home</translation>
    </message>
    <message>
        <source>Show the whole day</source>
        <translation>显示全天</translation>
    </message>
    <message>
        <source>Double-click empty space in the graph</source>
        <translation>双击运行图的空白处</translation>
    </message>
    <message>
        <source>Add a trip there</source>
        <translation>在该处添加车次</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>右键单击</translation>
    </message>
    <message>
        <source>Drag a trip to another row of the Gantt</source>
        <translation>把车次拖到甘特图的另一行</translation>
    </message>
    <message>
        <source>Give it to that unit</source>
        <translation>改由该车底担当</translation>
    </message>
    <message>
        <source>Shift+drag it to another row</source>
        <translation>Shift+拖到另一行</translation>
    </message>
    <message>
        <source>Exchange the rest of the two units&apos; day</source>
        <translation>交换两列车底当天余下的工作</translation>
    </message>
    <message>
        <source>Drag a trip&apos;s knob in the Gantt to another trip</source>
        <translation>把甘特图中车次的圆钮拖到另一车次上</translation>
    </message>
    <message>
        <source>The train has no time to spare at {station}.</source>
        <translation>列车在{station}已没有冗余时间。</translation>
    </message>
    <message>
        <source>Zoom in to show handles for single arrivals and departures.</source>
        <translation>放大后会显示控制点，可单独调整到达或出发时刻。</translation>
    </message>
    <message>
        <source>{name} (trips off this line: {count})</source>
        <translation>{name}（不在本线的车次：{count}）</translation>
    </message>
    <message>
        <source>Move {trip}</source>
        <translation>移动 {trip}</translation>
    </message>
    <message>
        <source>Move {count} trips</source>
        <translation>移动 {count} 个车次</translation>
    </message>
    <message>
        <source>{trip} reaches {station}</source>
        <translation>{trip} 到达{station}</translation>
    </message>
    <message>
        <source>{trip} leaves {station}</source>
        <translation>{trip} 从{station}发车</translation>
    </message>
    <message>
        <source>Duty {duty}</source>
        <translation>任务 {duty}</translation>
    </message>
    <message>
        <source>At {station} {arrival}–{departure}</source>
        <translation>{station} {arrival}–{departure}</translation>
    </message>
    <message>
        <source>Load {load:,.0f} of {capacity:,.0f} ({share:.0%})</source>
        <translation>载客 {load:,.0f} / {capacity:,.0f}（{share:.0%}）</translation>
    </message>
    <message>
        <source>Show the whole day (Home)</source>
        <translation>显示全天 (Home)</translation>
    </message>
    <message>
        <source>Zoom to fit</source>
        <translation>缩放至全览</translation>
    </message>
    <message>
        <source>Cost {change:+,}</source>
        <translation>成本 {change:+,}</translation>
    </message>
    <message>
        <source>Conflicts {before:,} → {after:,}</source>
        <translation>冲突 {before:,} → {after:,}</translation>
    </message>
    <message>
        <source>What the colour of a train shows</source>
        <translation>列车颜色所表示的内容</translation>
    </message>
    <message>
        <source>The step by which dragging and the arrow keys move a train</source>
        <translation>拖动和方向键移动列车的步长</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} 秒</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Add trip…</source>
        <translation>添加车次…</translation>
    </message>
    <message>
        <source>Copy the selected trips to a little later</source>
        <translation>将所选车次复制到稍晚的时刻</translation>
    </message>
    <message>
        <source>Duplicate trips</source>
        <translation>复制车次</translation>
    </message>
    <message>
        <source>Delete the selected trips</source>
        <translation>删除所选车次</translation>
    </message>
    <message>
        <source>Pin the selected trips, so that Repair and Re-optimise keep their times</source>
        <translation>锁定所选车次，使修复和重新优化保持其时刻不变</translation>
    </message>
    <message>
        <source>Pin trips</source>
        <translation>锁定车次</translation>
    </message>
    <message>
        <source>Unpin trips</source>
        <translation>解锁车次</translation>
    </message>
    <message>
        <source>No free track</source>
        <translation>无空闲股道</translation>
    </message>
    <message>
        <source>Track {number}</source>
        <translation>折返线 {number}</translation>
    </message>
    <message>
        <source>Time to turn</source>
        <translation>折返所需时间</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>冗余</translation>
    </message>
    <message>
        <source>From or to the depot</source>
        <translation>出段或入段</translation>
    </message>
    <message>
        <source>Too quick, or no free track</source>
        <translation>时间不足或无空闲折返线</translation>
    </message>
    <message>
        <source>Turns in {takes}, with {slack} to spare</source>
        <translation>折返用时 {takes}，富余 {slack}</translation>
    </message>
    <message>
        <source>Turns in {takes}, which is {slack} too quick</source>
        <translation>折返用时 {takes}，少了 {slack}</translation>
    </message>
    <message>
        <source>Exchange with unit {unit} from {trip} on</source>
        <translation>从 {trip} 起与车底 {unit} 交换</translation>
    </message>
    <message>
        <source>Give {trip} to unit {unit}</source>
        <translation>{trip} 改由车底 {unit} 担当</translation>
    </message>
    <message>
        <source>Give {count} trips to unit {unit}</source>
        <translation>{count} 个车次改由车底 {unit} 担当</translation>
    </message>
    <message>
        <source>Drop on the trip that the train of {trip} runs next</source>
        <translation>请放到 {trip} 的车底接下来要担当的车次上</translation>
    </message>
    <message>
        <source>Turn {trip} on to {other}</source>
        <translation>{trip} 折返担当 {other}</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
</context>
</TS>
